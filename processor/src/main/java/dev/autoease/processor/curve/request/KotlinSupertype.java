package dev.autoease.processor.curve.request;

import java.util.List;

/**
 * An adapter as common Kotlin has to write it.
 *
 * @param simpleNames its own, after those of the types around it
 * @param arguments its type arguments as source, in their brackets, or nothing
 * @param parameter the name of its function's parameter, which an override must keep
 * @param optIns the qualified names of the markers that using it needs
 */
public record KotlinSupertype(
    String packageName,
    List<String> simpleNames,
    String arguments,
    String parameter,
    List<String> optIns) {}
