/**
 * The front end for javac and ECJ, and the only package that knows their API. Builds name its
 * processor, so it stays here. No type here or in a subpackage is API.
 */
@NullMarked
package dev.autoease.processor;

import org.jspecify.annotations.NullMarked;
