package deadhead.walkthrough.pricing;

import org.jspecify.annotations.Nullable;

/**
 * One try to extend a label by a service.
 *
 * @param made the new label, unless the service was refused
 * @param rival the label that dominates it, or that would but for a subset-row cut
 */
record Extension(
        Fate fate,
        Label from,
        int service,
        @Nullable Label made,
        @Nullable Label rival) {
    /** The longest partial route that it speaks of. */
    Label reached() {
        return made == null ? from : made;
    }
}
