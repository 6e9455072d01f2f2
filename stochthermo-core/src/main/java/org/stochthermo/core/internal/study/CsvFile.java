package org.stochthermo.core.internal.study;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes a CSV file beside its destination and then renames it, so that a failure leaves the old file whole. */
final class CsvFile {
    private CsvFile() {}

    static void replace(Path path, Stream<List<String>> records) {
        try {
            boolean exists = Files.exists(path);
            if (exists && !(Files.isRegularFile(path) && Files.isWritable(path))) {
                throw new IOException("it is not a writable file");
            }
            Path target = exists ? path.toRealPath() : path; // write through a link, not over it
            Path draft = target.resolveSibling("." + UUID.randomUUID() + ".csv");
            try {
                try (CsvWriter writer = CsvWriter.builder()
                        .lineDelimiter(LineDelimiter.LF)
                        .build(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    records.forEach(writer::writeRecord);
                }
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + path + ": " + e, e);
        }
    }
}
