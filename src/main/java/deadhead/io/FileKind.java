package deadhead.io;

import deadhead.io.maps.GeoJsonReader;
import deadhead.io.maps.OsmJsonReader;
import deadhead.io.maps.OsmPbfReader;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.text.FileBytes;
import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.io.text.OtherFormats;
import deadhead.io.text.TextFile;
import deadhead.io.text.Xml;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a file that the user opens or drops turns out to be. */
public enum FileKind {
    INSTANCE,
    RUN,
    SOLUTION,
    LESSON;

    private static final int BYTES_SEEN = 1 << 16;

    /** By its first bytes. Whatever is nothing else counts as an instance, whose reader then says what is wrong. */
    public static FileKind of(Path file) throws InputException {
        if (Folders.extension(file).equals("dhrun") && Files.isRegularFile(file)) {
            return RUN;
        }
        byte[] start = FileBytes.start(file, BYTES_SEEN);
        if (OtherFormats.isRun(start)) {
            return RUN;
        }
        if (OtherFormats.isRecordedLesson(start) || Folders.extension(file).equals("dhlesson")) {
            return LESSON;
        }
        if (OsmPbfReader.recognises(start)) {
            return INSTANCE;
        }
        TextFile text = TextFile.decode(file.toString(), start);
        if (GeoJsonReader.recognises(text)
                || OsmJsonReader.recognises(text)
                || Xml.root(text).equals("osm")) {
            return INSTANCE;
        }
        return SolutionFiles.isSolution(text)
                ? SOLUTION
                : text.text().stripLeading().startsWith("{") && text.text().contains("\"pages\"") ? LESSON : INSTANCE;
    }
}
