package dev.autoease.processor.pipeline;

import dev.autoease.processor.curve.request.Stamp;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds class names that collide. Letter case does not count, as on Windows and macOS. */
final class NameRegistry {
  private record Claim(TypeRef name, ConstantRef claimant) {}

  private final Host host;
  private final Map<String, List<Claim>> claims = new HashMap<>();
  private final Map<String, Set<TypeRef>> sources = new HashMap<>();

  NameRegistry(Host host) {
    this.host = host;
  }

  /** Notes a top-level type of this compilation. */
  void addSource(TypeRef type) {
    sources.computeIfAbsent(key(type), key -> new LinkedHashSet<>()).add(type);
  }

  boolean isSource(TypeRef type) {
    return sources.getOrDefault(key(type), Set.of()).contains(type);
  }

  void claim(TypeRef name, ConstantRef claimant) {
    claims.computeIfAbsent(key(name), key -> new ArrayList<>()).add(new Claim(name, claimant));
  }

  /** Returns the collision with a class that exists, and that must be left alone. */
  Optional<Problem> taken(TypeRef name) {
    return Stream.concat(sources.getOrDefault(key(name), Set.of()).stream(), Stream.of(name))
        .filter(this::isUsers)
        .findFirst()
        .map(existing -> onName(Message.NAME_TAKEN, name.simpleName(), existing.qualifiedName()))
        .or(() -> ofEarlierBuild(name));
  }

  /**
   * Returns the collision with an existing class, or with another claimant's in this compilation.
   */
  Optional<Problem> collision(TypeRef name, ConstantRef claimant) {
    return taken(name).or(() -> rival(name, claimant));
  }

  private Optional<Problem> rival(TypeRef name, ConstantRef claimant) {
    return claimsOn(name)
        .filter(claim -> !claim.claimant().equals(claimant))
        .findFirst()
        .map(
            rival ->
                onName(
                    Message.NAMES_COLLIDE,
                    name.simpleName(),
                    rival.name().simpleName(),
                    rival.claimant().path()));
  }

  /** Whether a type of that name exists or is about to. */
  boolean exists(TypeRef name) {
    return claimsOn(name).anyMatch(claim -> claim.name().equals(name))
        || host.find(name).isPresent();
  }

  /**
   * Whether an earlier build's class belongs to a constant outside this compilation. If its
   * constant is gone, or is being compiled again and can claim the name itself, the class may be
   * replaced.
   */
  private boolean isStillOwned(TypeRef name, Stamp stamp) {
    List<String> types = stamp.types();
    TypeRef outermost = name.sibling(types.get(0));
    return !isSource(outermost)
        && host.find(new TypeRef(name.module(), name.packageName(), types))
            .filter(
                type ->
                    stamp.constant().equals(Stamp.WHOLE_ENUM)
                        || type.fields().contains(stamp.constant()))
            .isPresent();
  }

  /** Whether a curve's class of that name exists or is about to. */
  boolean isCurve(TypeRef name) {
    return claimsOn(name)
            .anyMatch(claim -> claim.name().equals(name) && !claim.claimant().isWhole())
        || host.find(name)
            .filter(type -> type.generated() && type.fields().contains("CSS"))
            .isPresent();
  }

  private static Problem onName(Message message, Object... arguments) {
    return Problem.of(message, arguments).at("name");
  }

  /** The class may be of a constant that was since deleted, so the message covers that too. */
  private Optional<Problem> ofEarlierBuild(TypeRef name) {
    String own = name.simpleName();
    return host.find(name)
        .flatMap(Host.Existing::stamp)
        .filter(stamp -> isStillOwned(name, stamp))
        .map(
            stamp ->
                onName(
                    Message.NAME_OF_EARLIER_BUILD, own, own, stamp.origin(), stamp.types().get(0)));
  }

  private Stream<Claim> claimsOn(TypeRef name) {
    return claims.getOrDefault(key(name), List.of()).stream();
  }

  private boolean isUsers(TypeRef type) {
    return host.find(type).filter(existing -> !existing.generated()).isPresent();
  }

  private static String key(TypeRef type) {
    return type.module()
        + "/"
        + type.qualifiedName().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
