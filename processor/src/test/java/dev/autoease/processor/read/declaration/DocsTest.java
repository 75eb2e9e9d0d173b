package dev.autoease.processor.read.declaration;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual quotes the product as it is. */
final class DocsTest {
  @Test
  void everyMessageIsListed() throws IOException {
    String page = Files.readString(Path.of("../docs/errors.md"));
    for (Message message : Message.values()) {
      assertThat(page).contains(message.template().replace("%s", "…").replace("%%", "%"));
    }
  }
}
