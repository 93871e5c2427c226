package deadhead.trace.state;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The first elements of a list that only ever grows: an immutable view that costs nothing to take. */
final class Prefix<T> extends AbstractList<T> implements RandomAccess {
    private final List<T> all;
    private final int size;

    Prefix(List<T> all, int size) {
        this.all = all;
        this.size = size;
    }

    @Override
    public T get(int index) {
        return all.get(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
