/** What all readers of instances share: the user's overrides, the checks, and the result. Internal. */
@NullMarked
package deadhead.io.loading;

import org.jspecify.annotations.NullMarked;
