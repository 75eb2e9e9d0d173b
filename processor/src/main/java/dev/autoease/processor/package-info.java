/**
 * The way that a curve takes. A front end, {@code javac} or {@code ksp}, hands declarations to the
 * {@code pipeline}. That has each one {@code read} into a {@code curve}, lets {@code solve} find
 * its kernels, and {@code write} print its class.
 */
@NullMarked
package dev.autoease.processor;

import org.jspecify.annotations.NullMarked;
