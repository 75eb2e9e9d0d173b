@file:JvmName("Curves")
package app

@dev.autoease.Easing internal const val OTHER = "ease-out"
