package org.ukihashi.analysis.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Hides a file channel from jHDF, which would map it into memory. Windows cannot replace a mapped file until the
 * mapping is garbage-collected, so a result that was once read could not be computed again.
 */
@NonNullByDefault({})
record UnmappedChannel(SeekableByteChannel file) implements SeekableByteChannel {
    @Override
    public int read(ByteBuffer target) throws IOException {
        return file.read(target);
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        return file.write(source);
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public SeekableByteChannel truncate(long size) throws IOException {
        file.truncate(size);
        return this;
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
