/** Opens and saves an instance in any format. GraphML is read here. Internal. */
@NullMarked
package deadhead.io.instances;

import org.jspecify.annotations.NullMarked;
