package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Finds class names that collide. Letter case does not count, as on Windows and macOS. */
public final class NameRegistry {
  private record Claim(ClassName name, String claimant) {}

  private final Elements elements;
  private final Map<String, List<Claim>> claims = new HashMap<>();
  private final Map<String, String> userTypes = new HashMap<>();
  private final Set<String> claimed = new HashSet<>();

  public NameRegistry(Elements elements) {
    this.elements = elements;
  }

  /** Notes a top-level type of this compilation. */
  public void addSource(TypeElement type) {
    if (!isOurs(type)) {
      userTypes.put(key(type.getQualifiedName().toString()), type.getQualifiedName().toString());
    }
  }

  public void claim(ClassName name, String claimant) {
    claims
        .computeIfAbsent(key(name.canonicalName()), key -> new ArrayList<>())
        .add(new Claim(name, claimant));
    claimed.add(name.canonicalName());
  }

  /** Returns the collision with a type that we do not generate, whose file must be left alone. */
  public Optional<Problem> takenByUser(TypeRef owner, ClassName name) {
    return Optional.ofNullable(userTypes.get(key(name.canonicalName())))
        .or(
            () ->
                owner
                    .sibling(name.canonicalName())
                    .find(elements)
                    .filter(type -> !isOurs(type))
                    .map(type -> name.canonicalName()))
        .map(existing -> Problem.of(Message.NAME_TAKEN, name.simpleName(), existing).at("name"));
  }

  /** Returns the collision with a class that another claimant generates. */
  public Optional<Problem> rival(ClassName name, String claimant) {
    return claims.getOrDefault(key(name.canonicalName()), List.of()).stream()
        .filter(claim -> !claim.claimant().equals(claimant))
        .findFirst()
        .map(
            rival ->
                Problem.of(
                        Message.NAMES_COLLIDE,
                        name.simpleName(),
                        rival.name().simpleName(),
                        rival.claimant())
                    .at("name"));
  }

  /** Whether a type of that name exists or is about to. */
  public boolean exists(TypeRef owner, ClassName name) {
    return claimed.contains(name.canonicalName())
        || owner.sibling(name.canonicalName()).find(elements).isPresent();
  }

  /** A class left over from an earlier build is no collision: it is about to be replaced. */
  private static boolean isOurs(TypeElement type) {
    return Members.mirror(type, Members.GENERATED).isPresent();
  }

  private static String key(String qualifiedName) {
    return qualifiedName.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
