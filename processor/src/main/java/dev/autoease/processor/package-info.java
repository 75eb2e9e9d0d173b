/** The annotation processor. No type here or in a subpackage is API. */
@NullMarked
package dev.autoease.processor;

import org.jspecify.annotations.NullMarked;
