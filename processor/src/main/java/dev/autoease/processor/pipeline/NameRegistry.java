package dev.autoease.processor.pipeline;

import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds class names that collide. Letter case does not count, as on Windows and macOS. */
final class NameRegistry {
  private record Claim(TypeRef name, String claimant) {}

  private final Host host;
  private final Map<String, List<Claim>> claims = new HashMap<>();
  private final Map<String, TypeRef> userTypes = new HashMap<>();

  NameRegistry(Host host) {
    this.host = host;
  }

  /** Notes a top-level type of this compilation. */
  void addSource(TypeRef type) {
    if (isUsers(type)) {
      userTypes.put(key(type), type);
    }
  }

  void claim(TypeRef name, String claimant) {
    claims.computeIfAbsent(key(name), key -> new ArrayList<>()).add(new Claim(name, claimant));
  }

  /** Returns the collision with a type that we do not generate, whose file must be left alone. */
  Optional<Problem> takenByUser(TypeRef name) {
    return Optional.ofNullable(userTypes.get(key(name)))
        .or(() -> Optional.of(name).filter(this::isUsers))
        .map(existing -> Problem.of(Message.NAME_TAKEN, name.path(""), existing.name()).at("name"));
  }

  /** Returns the collision with a class that another claimant generates. */
  Optional<Problem> rival(TypeRef name, String claimant) {
    return claimsOn(name)
        .filter(claim -> !claim.claimant().equals(claimant))
        .findFirst()
        .map(
            rival ->
                Problem.of(
                        Message.NAMES_COLLIDE,
                        name.path(""),
                        rival.name().path(""),
                        rival.claimant())
                    .at("name"));
  }

  /** Whether a type of that name exists or is about to. */
  boolean exists(TypeRef name) {
    return claimsOn(name).anyMatch(claim -> claim.name().equals(name))
        || host.find(name).isPresent();
  }

  private Stream<Claim> claimsOn(TypeRef name) {
    return claims.getOrDefault(key(name), List.of()).stream();
  }

  /** A class left over from an earlier build is no collision: it is about to be replaced. */
  private boolean isUsers(TypeRef type) {
    return host.find(type).filter(existing -> !existing.generated()).isPresent();
  }

  private static String key(TypeRef type) {
    return type.name().canonicalName().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
