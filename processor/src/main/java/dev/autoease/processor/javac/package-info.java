/**
 * The front end for javac and ECJ: it reads their elements into plain records, and serves the
 * pipeline from their Filer.
 */
@NullMarked
package dev.autoease.processor.javac;

import org.jspecify.annotations.NullMarked;
