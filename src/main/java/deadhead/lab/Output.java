package deadhead.lab;

import deadhead.solver.supplied.PartFailure;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Reads all that a child process writes, and parts the adapter's messages from what the student prints. Its memory is bounded. */
final class Output {
    static final int MOST_PRINTED = 2000;
    private static final int MOST_IN_A_MESSAGE = 8 << 20;

    private final BlockingQueue<Optional<String>> messages = new ArrayBlockingQueue<>(4);
    private final StringBuilder printed = new StringBuilder();
    private final Thread thread;
    private boolean cutShort;

    Output(Reader reader) {
        thread = new Thread(() -> read(reader), "deadhead-lab-output");
        thread.setDaemon(true);
        thread.start();
    }

    /** Empty when the process has ended. */
    Optional<String> next() throws InterruptedException {
        Optional<String> message = messages.take();
        if (message.filter(text -> text.length() == MOST_IN_A_MESSAGE).isPresent()) {
            throw new PartFailure("Its answer is larger than the limit of %d MB.".formatted(MOST_IN_A_MESSAGE >> 20));
        }
        return message;
    }

    /** Since this was last asked. */
    synchronized String printed() {
        String text = printed
                + (cutShort ? "\n(Only the first %d characters of a call are kept.)\n".formatted(MOST_PRINTED) : "");
        printed.setLength(0);
        cutShort = false;
        return text;
    }

    void close() {
        thread.interrupt();
    }

    private void read(Reader reader) {
        try {
            try (reader) {
                for (int c = reader.read(); c >= 0; c = reader.read()) {
                    if (c == Wire.RECORD_SEPARATOR) {
                        messages.put(Optional.of(message(reader)));
                    } else if (c != '\r') {
                        print((char) c);
                    }
                }
            } catch (IOException e) {
                Logger.getLogger("deadhead").log(Level.FINE, "A student's process was ended while it wrote", e);
            }
            messages.put(Optional.empty());
        } catch (InterruptedException closed) {
            messages.clear();
            messages.add(Optional.empty());
        }
    }

    private static String message(Reader reader) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = reader.read(); c >= 0 && c != '\n' && line.length() < MOST_IN_A_MESSAGE; c = reader.read()) {
            line.append((char) c);
        }
        return line.toString();
    }

    /** A control character could rewrite the terminal that shows it. */
    private synchronized void print(char c) {
        if (printed.length() < MOST_PRINTED) {
            printed.append(c != '\n' && Character.isISOControl(c) ? ' ' : c);
        } else {
            cutShort = true;
        }
    }
}
