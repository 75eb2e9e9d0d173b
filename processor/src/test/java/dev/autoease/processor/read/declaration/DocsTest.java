package dev.autoease.processor.read.declaration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual quotes the product as it is. */
final class DocsTest {
  @Test
  void theListedMessagesAreExactlyThoseOfTheProcessor() throws IOException {
    List<String> listed =
        Files.readAllLines(Path.of("../docs/errors.md")).stream()
            .filter(line -> line.startsWith("- `"))
            .map(line -> line.substring("- `".length(), line.lastIndexOf('`')))
            .toList();
    assertThat(listed)
        .containsExactlyElementsIn(
            Stream.of(Message.values())
                .map(each -> each.template().replace("%s", "…").replace("%%", "%"))
                .toList());
  }
}
