package org.nlpml.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/** Facts about this build. */
public final class Product {
  private static final String VERSION =
      property(Product.class.getClassLoader(), "META-INF/nlpml/product.properties", "version")
          .orElse("unknown");

  private Product() {}

  public static String version() {
    return VERSION;
  }

  static Optional<String> property(ClassLoader loader, String resource, String key) {
    try (InputStream in = loader.getResourceAsStream(resource)) {
      Properties properties = new Properties();
      if (in != null) {
        properties.load(in);
      }
      return Optional.ofNullable(properties.getProperty(key));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
