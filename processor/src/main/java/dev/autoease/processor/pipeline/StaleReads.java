package dev.autoease.processor.pipeline;

import static java.util.stream.Collectors.toSet;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.message.Message;
import dev.autoease.processor.read.message.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Keeps a constant from taking its curve out of an earlier build's class, as {@code css =
 * Motion_A.CSS} does while the old {@code Motion_A} is on the class path. The compiler shows only
 * the value, and not where it is from.
 */
final class StaleReads {
  private final Host host;
  private final Map<ConstantRef, Constant> asSettled = new HashMap<>();
  private boolean hasReplacedCurve;

  StaleReads(Host host) {
    this.host = host;
  }

  /**
   * Returns the jobs whose text holds the old CSS of a class that is about to change. A round later
   * they see the new one. If that would leave nothing to do, no later round would come, and none is
   * returned.
   */
  List<Job> suspectsAmong(List<Job> jobs) {
    Map<ConstantRef, String> outdated = new HashMap<>();
    jobs.forEach(job -> outdatedCss(job).ifPresent(css -> outdated.put(job.place(), css)));
    hasReplacedCurve |= !outdated.isEmpty();
    List<Job> suspects = jobs.stream().filter(job -> quotesAny(job, outdated)).toList();
    return suspects.stream().map(Job::place).collect(toSet()).containsAll(outdated.keySet())
        ? List.of()
        : suspects;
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
