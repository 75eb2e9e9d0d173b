package dev.autoease.processor.pipeline;

import dev.autoease.processor.declaration.Constant;
import dev.autoease.processor.declaration.ConstantRef;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.rules.CheckedConstant;

/** A constant as it was declared, and as the rules found it. */
record Job(ConstantRef place, Constant constant, CheckedConstant checked) {
  TypeRef className() {
    return new TypeRef(place.owner().module(), checked.target().name());
  }
}
