package org.tinfo4j.internal.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.spi.Endpoint;

class CharsetChoiceTest {
    private final Properties found = (Properties) System.getProperties().clone();
    private final Options options = new Options();

    @AfterEach
    void restore() {
        System.setProperties(found);
    }

    @ParameterizedTest
    @CsvSource({
        "US-ASCII,US-ASCII,'',UTF-8",
        "US-ASCII,US-ASCII,C,US-ASCII",
        "US-ASCII,US-ASCII,de_DE.utf8,UTF-8",
        "KOI8-R,KOI8-R,'',KOI8-R",
        "US-ASCII,KOI8-R,de_DE.UTF-8,KOI8-R",
        "US-ASCII,UTF-16,C,UTF-8"
    })
    void theJvmsOwnEncodingWinsAndThenTheLocale(String ofLocale, String told, String language, String expected) {
        System.setProperty("native.encoding", ofLocale);
        options.environment = Map.of("LANG", language);
        for (int descriptor = 1; descriptor <= 2; descriptor++) {
            System.setProperty("stdout.encoding", descriptor == 1 ? told : "ISO-8859-2");
            System.setProperty("stderr.encoding", descriptor == 2 ? told : "ISO-8859-2");
            options.endpoint = new Endpoint.Standard(descriptor);
            assertEquals(expected, CharsetChoice.make(options, Optional.empty()).name());
        }
    }

    @Test
    void aDeviceIsAskedOnlyIfItIsLocal() {
        assertEquals(ISO_8859_1, CharsetChoice.make(options, Optional.of(ISO_8859_1)));
        options.useNoStreams();
        assertEquals(UTF_8, CharsetChoice.make(options, Optional.of(ISO_8859_1)));
    }
}
