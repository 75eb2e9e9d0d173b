/** What is to be generated for a declaration, apart from its curve. */
@NullMarked
package dev.autoease.processor.curve.request;

import org.jspecify.annotations.NullMarked;
