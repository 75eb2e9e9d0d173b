/**
 * The closed forms and tables that a cubic may get, and the search for the cheapest that passes the
 * check.
 */
@NullMarked
package dev.autoease.processor.solve.search;

import org.jspecify.annotations.NullMarked;
