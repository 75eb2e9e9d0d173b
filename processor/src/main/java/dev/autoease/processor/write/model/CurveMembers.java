package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import java.util.ArrayList;
import java.util.List;

/**
 * What a curve's class computes. Array methods are left to each language.
 *
 * @param extras its {@code slope} and {@code inverse}, with the nested classes that only they use
 */
public record CurveMembers(Fragment<List<Method>> evaluation, Fragment<List<Method>> extras) {

  public static CurveMembers of(MemberNames names, Settings settings, Plan plan) {
    Fragment<List<Method>> evaluation = new ValueMethods(names, settings, plan).methods();
    List<Fragment<List<Method>>> parts = new ArrayList<>();
    if (plan.slopes() != null) {
      parts.add(new SlopeMethods(names, settings, plan.main(), plan.slopes()).methods());
    }
    if (plan.inverse() != null) {
      parts.add(new InverseMethods(names, plan.inverse()).methods());
    }
    Fragment<List<Method>> extras =
        Fragment.of(parts.stream().flatMap(part -> part.code().stream()).toList(), parts);
    List<Nested> own =
        extras.nested().stream().filter(each -> !evaluation.nested().contains(each)).toList();
    return new CurveMembers(evaluation, new Fragment<>(extras.code(), extras.helpers(), own));
  }
}
