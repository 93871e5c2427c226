package deadhead.io.library;

import java.io.IOException;

/** A download has failed for a known cause. The message is that cause, as a clause for the user. */
final class DownloadFailure extends IOException {
    private static final long serialVersionUID = 1;

    DownloadFailure(String cause) {
        super(cause);
    }
}
