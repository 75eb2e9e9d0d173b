package dev.autoease.processor.pipeline;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps a constant from taking its curve out of an earlier build's class, as {@code css =
 * Motion_A.CSS} does while the old {@code Motion_A} is on the class path. Not every compiler shows
 * where a value is from, so the values themselves are compared.
 */
final class StaleReads {
  private final Host host;
  private final Map<ConstantRef, Constant> asSettled = new HashMap<>();
  private final Map<ClassName, Set<ClassName>> tokensByClass = new HashMap<>();
  private boolean hasReplacedCurve;

  StaleReads(Host host) {
    this.host = host;
  }

  /**
   * Returns the constants whose text holds the old CSS of a class that is about to change. A round
   * later they see the new one. If that would leave nothing to do, no later round would come, and
   * none is returned.
   */
  Set<ConstantRef> suspectsAmong(List<Job> jobs) {
    Map<ConstantRef, String> outdated = new HashMap<>();
    jobs.forEach(job -> outdatedCss(job).ifPresent(css -> outdated.put(job.place(), css)));
    hasReplacedCurve |= !outdated.isEmpty();
    Set<ConstantRef> suspects =
        jobs.stream().filter(job -> quotesAny(job, outdated)).map(Job::place).collect(toSet());
    return suspects.containsAll(outdated.keySet()) ? Set.of() : suspects;
  }

  private Optional<String> outdatedCss(Job job) {
    Curve curve = job.checked().curve();
    return host.find(job.className())
        .flatMap(Host.Existing::css)
        .filter(css -> curve == null || !css.equals(curve.css()));
  }

  private static boolean quotesAny(Job job, Map<ConstantRef, String> outdated) {
    Members members = job.constant().members();
    String text =
        members
            .text("css")
            .or(() -> members.text("path"))
            .orElse(Objects.requireNonNullElse(job.constant().text(), ""));
    return outdated.entrySet().stream()
        .anyMatch(each -> !each.getKey().equals(job.place()) && text.contains(each.getValue()));
  }

  void noteSettled(Job job) {
    asSettled.put(job.place(), job.constant());
    tokensByClass.put(job.checked().requested().name(), job.constant().tokenClasses());
  }

  /**
   * Returns the error for a settled job that is made of its own class, by way of any others. A
   * clean build could not resolve it.
   */
  Optional<Problem> circularity(Job job) {
    ClassName own = job.checked().requested().name();
    Set<ClassName> reached = new HashSet<>();
    Deque<ClassName> unread = new ArrayDeque<>(job.constant().tokenClasses());
    while (!unread.isEmpty()) {
      ClassName next = unread.remove();
      if (reached.add(next)) {
        unread.addAll(tokensByClass.getOrDefault(next, Set.of()));
      }
    }
    return reached.contains(own)
            && host.find(job.className()).filter(Host.Existing::generated).isPresent()
        ? Optional.of(Problem.of(Message.CIRCULAR, job.place().name(), own.simpleName()))
        : Optional.empty();
  }

  /** Whether settled constants have to be read again, for {@link #verify}. */
  boolean needsVerifying() {
    return hasReplacedCurve;
  }

  /**
   * Reports a settled constant whose values have changed since, such as one made of {@code
   * Motion_A.MAX}.
   */
  void verify(ConstantRef place, Constant now) {
    Constant before = asSettled.get(place);
    if (hasReplacedCurve
        && before != null
        && !(before.members().equals(now.members()) && Objects.equals(before.text(), now.text()))) {
      asSettled.remove(place);
      host.report(place, Problem.of(Message.STALE_READ, place.name()));
    }
  }
}
