/** The commands of docs/cli.md. Internal: not a supported API. */
@NullMarked
package deadhead.cli;

import org.jspecify.annotations.NullMarked;
