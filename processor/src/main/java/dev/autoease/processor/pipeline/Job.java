package dev.autoease.processor.pipeline;

import dev.autoease.processor.read.CheckedConstant;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.TypeRef;

/** A constant as it was declared, and as the rules found it. */
record Job(ConstantRef place, Constant constant, CheckedConstant checked) {
  TypeRef className() {
    return new TypeRef(place.owner().module(), checked.requested().name());
  }
}
