package deadhead.lab.marking;

import static java.util.Objects.requireNonNull;

import deadhead.io.text.Folders;
import deadhead.io.text.InputException;
import deadhead.lab.Language;
import deadhead.lab.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Finds each student's source files among folders and zip files. Nothing is unpacked: the sources are read into memory, and go
 * on by their bare names. So no name in a zip can lead outside its place.
 */
final class Submissions {
    /** "Full Name_123_assignsubmission_file_", and then a file's own name if the download has no folders. */
    private static final Pattern MOODLE = Pattern.compile("((.+?)_(\\d+)_assignsubmission_[a-z]+_?)(.*)");

    private static final Pattern SKIPPED = Pattern.compile("\\..*|__MACOSX|__pycache__|node_modules|venv");

    private static final int MOST_DEPTH = 12;
    private static final int MOST_NESTED_ZIPS = 2;
    private static final int MOST_FILES = 2000;
    private static final int MOST_ZIP_BYTES = 64 << 20;
    private static final int MOST_BYTES = 128 << 20;

    private final Map<String, Found> students = new TreeMap<>();

    private Submissions() {}

    /** Of a folder, without those of its entries that are named, or of Moodle's zip file. */
    static List<Submission> in(Path place, Set<String> ours) throws InputException {
        Submissions all = new Submissions();
        try {
            if (Files.isDirectory(place)) {
                for (Path entry : children(place)) {
                    if (!ours.contains(Folders.name(entry))) {
                        all.visit(entry, List.of(Folders.name(entry)));
                    }
                }
            } else {
                all.zip(Files.newByteChannel(place), List.of(), 0);
            }
        } catch (IOException e) {
            throw Files.isRegularFile(place)
                    ? new InputException(place.toString(), "this is neither a folder nor a zip file that can be read")
                    : InputException.of(place, e);
        }
        return all.students.entrySet().stream()
                .filter(student -> !student.getValue().isOnlyAWrapper())
                .map(student -> student.getValue().submission(student.getKey()))
                .toList();
    }

    private void visit(Path file, List<String> path) {
        try {
            if (isSkipped(path)) {
                return;
            }
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) || (path.size() == 1 && Files.isDirectory(file))) {
                owner(path);
                for (Path child : path.size() < MOST_DEPTH ? children(file) : List.<Path>of()) {
                    visit(child, plus(path, List.of(Folders.name(child))));
                }
            } else if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && isZip(path)) {
                owner(path);
                zip(Files.newByteChannel(file), path, 0);
            } else if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                file(path, () -> Files.newInputStream(file));
            }
        } catch (IOException | RuntimeException e) {
            owner(path).fault = unreadable(path);
        }
    }

    private void zip(SeekableByteChannel channel, List<String> at, int nesting) throws IOException {
        try (channel;
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                List<String> path = plus(
                        at,
                        Arrays.stream(entry.getName().split("[/\\\\]"))
                                .filter(part -> !part.matches("\\.{0,2}"))
                                .toList());
                if (path.size() == at.size() || isSkipped(path) || entry.isDirectory() || entry.isUnixSymlink()) {
                    continue;
                }
                try {
                    if (!isZip(path)) {
                        file(path, () -> zip.getInputStream(entry));
                    } else if (nesting < MOST_NESTED_ZIPS && owner(path).hasRoom()) {
                        try (InputStream in = zip.getInputStream(entry)) {
                            zip(
                                    new SeekableInMemoryByteChannel(owner(path).counted(in.readNBytes(MOST_ZIP_BYTES))),
                                    path,
                                    nesting + 1);
                        }
                    }
                } catch (IOException | RuntimeException e) {
                    owner(path).fault = unreadable(path);
                }
            }
        }
    }

    /** A loose file at the top belongs to nobody, unless Moodle has named it. */
    private void file(List<String> path, Content content) throws IOException {
        Matcher moodle = MOODLE.matcher(last(path));
        if (path.size() == 1 && !moodle.matches()) {
            return;
        }
        String name = moodle.matches() ? moodle.group(4) : last(path);
        Found owner = owner(path);
        owner.hasFiles = true;
        if (Language.isSource(name) && owner.hasRoom()) {
            try (InputStream in = content.open()) {
                owner.folders
                        .computeIfAbsent(path.subList(0, path.size() - 1), first -> new TreeMap<>())
                        .put(name, owner.counted(Sources.read(in)));
            }
        }
    }

    /** The first part of the path that Moodle has named, or else its top. */
    private Found owner(List<String> path) {
        Optional<Matcher> moodle =
                path.stream().map(MOODLE::matcher).filter(Matcher::matches).findFirst();
        if (moodle.isEmpty()) {
            String top = path.get(0);
            return students.computeIfAbsent(top, first -> new Found(top.replaceFirst("(?i)\\.zip$", ""), ""));
        }
        Matcher name = moodle.get();
        Optional.ofNullable(students.get(path.get(0)))
                .ifPresent(outer -> outer.wraps = !MOODLE.matcher(path.get(0)).matches());
        // A student's online text comes in a second folder, with the same number.
        String entry = students.entrySet().stream()
                .filter(known -> known.getValue().participant.equals(name.group(3))
                        && known.getValue().student.equals(name.group(2)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(name.group(1));
        return students.computeIfAbsent(entry, first -> new Found(name.group(2), name.group(3)));
    }

    private static String unreadable(List<String> path) {
        return last(path)
                + " cannot be read: it is damaged, locked, or a zip file of over %d MB inside another."
                        .formatted(MOST_ZIP_BYTES >> 20);
    }

    private static boolean isSkipped(List<String> path) {
        return path.stream()
                .anyMatch(part ->
                        SKIPPED.matcher(part).matches() && !MOODLE.matcher(part).matches());
    }

    private static boolean isZip(List<String> path) {
        return last(path).toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private static String last(List<String> path) {
        return path.get(path.size() - 1);
    }

    private static List<String> plus(List<String> path, List<String> more) {
        return Stream.concat(path.stream(), more.stream()).toList();
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private interface Content {
        InputStream open() throws IOException;
    }

    /** All that has turned up of one student. */
    private static final class Found {
        final String student;
        final String participant;
        final Map<List<String>, NavigableMap<String, byte[]>> folders = new LinkedHashMap<>();
        String fault = "";
        boolean hasFiles;
        boolean wraps;
        private int files;
        private long bytes;

        Found(String student, String participant) {
            this.student = student;
            this.participant = participant;
        }

        /** As Moodle's own zip file is, when it lies in the folder. */
        boolean isOnlyAWrapper() {
            return wraps && !hasFiles;
        }

        boolean hasRoom() {
            return files <= MOST_FILES && bytes <= MOST_BYTES;
        }

        byte[] counted(byte[] content) {
            files++;
            bytes += content.length;
            return content;
        }

        /** The uppermost folder with an exercise written in it. */
        Submission submission(String entry) {
            List<List<String>> labs = folders.keySet().stream()
                    .filter(folder -> sources(folder).hasWork())
                    .sorted(Comparator.comparingInt(List::size))
                    .toList();
            String why = "";
            if (!hasRoom() || (!labs.isEmpty() && sources(labs.get(0)).files().size() > Sources.MOST_FILES)) {
                why = "It is over the limit of %d source files in a folder, or of %d files or %d MB in all."
                        .formatted(Sources.MOST_FILES, MOST_FILES, MOST_BYTES >> 20);
            } else if (labs.isEmpty()) {
                why = fault.isEmpty() ? "It holds no file of an exercise that has been worked on." : fault;
            } else if (labs.size() > 1 && labs.get(1).size() == labs.get(0).size()) {
                why = "Both %s and %s hold answers, so it is not clear which to mark."
                        .formatted(named(labs.get(0)), named(labs.get(1)));
            }
            if (!why.isEmpty()) {
                return new Submission(entry, student, participant, null, why);
            }
            String others = labs.size() == 1
                    ? ""
                    : "The answers in %s are marked, and not those in %s."
                            .formatted(named(labs.get(0)), named(labs.get(1)));
            return new Submission(entry, student, participant, sources(labs.get(0)), (others + " " + fault).strip());
        }

        private Sources sources(List<String> folder) {
            return new Sources(requireNonNull(folders.get(folder)));
        }

        private static String named(List<String> folder) {
            return folder.isEmpty() ? "the top folder" : String.join("/", folder);
        }
    }
}
