package dev.autoease.processor.model;

import java.util.List;
import java.util.stream.Stream;

/** Further methods to generate. */
public enum Extra {
  SLOPE,
  INVERSE,
  BULK;

  /** Returns the static methods that this adds to a class. */
  public List<String> signatures() {
    List<String> templates =
        switch (this) {
          case SLOPE -> List.of("slope(T)");
          case INVERSE -> List.of("inverse(T)");
          case BULK -> List.of("evaluate(T[],T[])", "evaluate(T[],int,T[],int,int)");
        };
    return templates.stream()
        .flatMap(each -> Stream.of(each.replace("T", "double"), each.replace("T", "float")))
        .toList();
  }
}
