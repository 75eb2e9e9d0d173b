package dev.autoease.processor.read;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.curve.request.Settings.Outside;
import dev.autoease.processor.curve.request.Settings.Strategy;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Applies every rule to one constant, so that one run reports all that is wrong with it. */
public record ConstantRules(ConstantRef place, Constant constant) {

  /** The constant's type may name classes that are {@code coming}, though they do not exist yet. */
  public CheckedConstant check(Set<ClassName> coming, boolean packageIsWritable) {
    Problem misplaced = constant.misplaced();
    return misplaced != null && misplaced.message() == Message.INTERNAL
        ? failed(misplaced)
        : Failsafe.get(constant.name(), () -> apply(coming, packageIsWritable), this::failed);
  }

  private CheckedConstant failed(Problem problem) {
    RequestedClass requested =
        new RequestedClass(name(new ArrayList<>()), constant.exposed(), constant.name(), null);
    return new CheckedConstant(
        place, constant, requested, Settings.DEFAULT, null, List.of(problem));
  }

  private ClassName name(List<Problem> problems) {
    return ClassNames.forConstant(place.owner(), constant, problems);
  }

  private CheckedConstant apply(Set<ClassName> coming, boolean packageIsWritable) {
    Members members = constant.members();
    List<Problem> problems = new ArrayList<>();
    for (String member : members.unreadable()) {
      problems.add(members.problemWith(member).at(member));
    }
    Optional.ofNullable(constant.misplaced()).ifPresent(problems::add);
    Optional<Curve> curve = new CurveRules(constant, members, problems).read();
    curve.ifPresent(valid -> new ShapeRules(valid, members, problems).check());
    Settings settings = settings(members, problems);

    ClassName name = name(problems);
    if (!packageIsWritable) {
      // The constant's type is often in the same package, and would repeat the error.
      return failed(Problem.of(Message.PACKAGE_NOT_JAVA, place.owner().packageName()));
    }
    ConstantType type = constant.type();
    Optional<Adapter> adapter =
        type == null || constant.isString()
            ? Optional.empty()
            : new AdapterRules(type, name, problems).read(settings.extras(), coming);
    RequestedClass requested =
        new RequestedClass(name, constant.exposed(), place.path(), adapter.orElse(null));
    return new CheckedConstant(place, constant, requested, settings, curve.orElse(null), problems);
  }

  private static Settings settings(Members members, List<Problem> problems) {
    double tolerance = members.numbers("tolerance").stream().findFirst().orElse(Settings.TIGHTEST);
    if (!(tolerance >= Settings.TIGHTEST && tolerance <= Settings.LOOSEST)) {
      problems.add(
          Problem.of(Message.TOLERANCE_OUT_OF_RANGE, Decimals.shortest(tolerance)).at("tolerance"));
    }
    return new Settings(
        tolerance,
        members.constants("strategy", Strategy.class).stream()
            .findFirst()
            .orElse(Strategy.ALGEBRAIC),
        members.constants("outside", Outside.class).stream().findFirst().orElse(Outside.CLAMP),
        Set.copyOf(members.constants("with", Extra.class)));
  }
}
