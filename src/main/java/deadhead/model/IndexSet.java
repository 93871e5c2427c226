package deadhead.model;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of vertices or of edges, by their numbers. */
public final class IndexSet {
    private final BitSet members;

    private IndexSet(BitSet members) {
        this.members = members;
    }

    public static IndexSet of(BitSet members) {
        return new IndexSet((BitSet) members.clone());
    }

    public static IndexSet of(Collection<Integer> members) {
        BitSet set = new BitSet();
        members.forEach(set::set);
        return new IndexSet(set);
    }

    public boolean has(int member) {
        return members.get(member);
    }

    /** In ascending order. */
    public List<Integer> list() {
        return members.stream().boxed().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexSet that && members.equals(that.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
