package org.ukihashi.model.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ukihashi.engine.InputException;
import org.ukihashi.io.text.TextFile;

/**
 * Decodes a model file. Editors change the encoding and leave the XML declaration, so Unicode is told from the bytes.
 * Only among the legacy code pages, which the bytes cannot always tell apart, does the declaration decide.
 */
final class XmlText {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
    private static final int START = 200;

    private XmlText() {}

    static String read(Path file) {
        try {
            if (Files.size(file) > ModelReader.MOST_BYTES) {
                throw new InputException(file + " is larger than the " + (ModelReader.MOST_BYTES >> 20)
                        + " MB that a model may have. Name the .ukihashi file, not a file of data.");
            }
            byte[] bytes = Files.readAllBytes(file);
            Matcher declared =
                    DECLARED.matcher(new String(bytes, 0, Math.min(START, bytes.length), StandardCharsets.ISO_8859_1));
            if (declared.lookingAt()
                    && Charset.isSupported(declared.group(1))
                    && decode(bytes, StandardCharsets.UTF_8).isEmpty()) {
                return decode(bytes, Charset.forName(declared.group(1)))
                        .filter(text -> text.contains("<?xml"))
                        .orElseGet(() -> TextFile.decode(bytes));
            }
            return TextFile.decode(bytes);
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisEncoding) {
            return Optional.empty();
        }
    }
}
