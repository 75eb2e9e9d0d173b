package dev.autoease.processor.testing;

import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A compiled class, with its static members in easy reach. */
public record Loaded(Class<?> type, Map<List<Object>, Method> methods) {
  public static Loaded from(ClassLoader loader, String name) {
    try {
      return new Loaded(Class.forName(name, true, loader), new ConcurrentHashMap<>());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  public double evaluate(double x) {
    return (double) call("evaluate", x);
  }

  public float evaluateFloat(float x) {
    return (float) call("evaluate", x);
  }

  /** Calls the static method whose parameters are exactly the arguments' types, unboxed. */
  public Object call(String name, Object... arguments) {
    List<Object> key = new ArrayList<>(List.of(name));
    for (Object argument : arguments) {
      key.add(argument.getClass());
    }
    try {
      Method method = methods.get(key);
      if (method == null) {
        Class<?>[] boxed = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
        method =
            type.getDeclaredMethod(
                name, MethodType.methodType(void.class, boxed).unwrap().parameterArray());
        method.setAccessible(true);
        methods.put(key, method);
      }
      return method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  public Object field(String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
