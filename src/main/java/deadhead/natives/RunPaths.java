package deadhead.natives;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The folders in which a Linux library asks for its dependencies to be sought. HiGHS is published with a list of empty
 * names, each of which means the current folder, so that anyone who can put a file there could have it run.
 */
final class RunPaths {
    // The numbers and offsets are those of elf(5), for 64 bits and little-endian.
    private static final int MAGIC = 0x464c457f;
    private static final int E_PHOFF = 32;
    private static final int E_PHENTSIZE = 54;
    private static final int E_PHNUM = 56;
    private static final int P_OFFSET = 8;
    private static final int P_FILESZ = 32;
    private static final int PT_DYNAMIC = 2;
    private static final int DT_RPATH = 15;
    private static final int DT_RUNPATH = 29;

    private RunPaths() {}

    /** A copy that names no such folder. A library for another system is returned as it is. */
    static byte[] removedFrom(byte[] library) {
        ByteBuffer elf = ByteBuffer.wrap(library.clone()).order(ByteOrder.LITTLE_ENDIAN);
        if (elf.getInt(0) != MAGIC) {
            return library;
        }
        for (int i = 0; i < elf.getShort(E_PHNUM); i++) {
            int header = (int) elf.getLong(E_PHOFF) + i * elf.getShort(E_PHENTSIZE);
            if (elf.getInt(header) == PT_DYNAMIC) {
                ByteBuffer segment =
                        elf.slice((int) elf.getLong(header + P_OFFSET), (int) elf.getLong(header + P_FILESZ));
                removeFrom(segment.order(ByteOrder.LITTLE_ENDIAN));
            }
        }
        return elf.array();
    }

    /** Each entry is a tag and a value. The later ones move up, and with them the zeros that end the list. */
    private static void removeFrom(ByteBuffer entries) {
        for (int at = 0; at < entries.limit(); at += 2 * Long.BYTES) {
            long tag = entries.getLong(at);
            if (tag != DT_RPATH && tag != DT_RUNPATH) {
                entries.putLong(tag).putLong(entries.getLong(at + Long.BYTES));
            }
        }
    }
}
