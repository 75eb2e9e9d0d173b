package dev.autoease.processor.rules;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotated constant, as far as it could be read.
 *
 * @param curve absent only if there are problems
 * @param pending whether a later round may cure a problem
 */
public record CheckedConstant(
    Target target,
    Settings settings,
    @Nullable Curve curve,
    List<Problem> problems,
    boolean pending) {}
