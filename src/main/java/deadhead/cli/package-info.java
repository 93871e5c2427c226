/**
 * The commands of docs/cli.md, a class each.
 *
 * <p>Their names, options and output are a promise to scripts, though these classes are not. {@code Cli} turns every
 * failure into one sentence and an exit code.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.cli;

import org.jspecify.annotations.NullMarked;
