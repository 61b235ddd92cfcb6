package org.nlpml.packaging;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A record's {@code equals} and {@code hashCode}, as {@link java.lang.runtime.ObjectMethods} has
 * them.
 */
final class RecordMethods {
  private static final Type OBJECTS = Type.getType(Objects.class);

  /** The class with {@code compare} and {@code hashCode} for a primitive; the rest are as ints. */
  private static final Map<Type, Class<?>> WRAPPERS =
      Map.of(
          Type.BOOLEAN_TYPE, Boolean.class,
          Type.LONG_TYPE, Long.class,
          Type.FLOAT_TYPE, Float.class,
          Type.DOUBLE_TYPE, Double.class);

  private final GeneratorAdapter code;
  private final Type record;
  private final List<Handle> fields;

  private RecordMethods(MethodNode method, InvokeDynamicInsnNode site) {
    code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    record = (Type) site.bsmArgs[0];
    fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
  }

  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /** Replaces the body of a method that is only this site. */
  static void writeOut(MethodNode method, InvokeDynamicInsnNode site) {
    method.instructions.clear();
    method.localVariables = null;
    method.visibleLocalVariableAnnotations = null;
    RecordMethods methods = new RecordMethods(method, site);
    if (site.name.equals("equals")) {
      methods.writeEquals();
    } else {
      methods.writeHashCode();
    }
  }

  private void writeHashCode() {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      Type type = load(field);
      if (type.getSort() >= Type.ARRAY) {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      } else {
        callWrapper("hashCode", type, 1);
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void writeEquals() {
    Label differ = code.newLabel();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, differ);
    for (Handle field : fields) {
      code.loadThis();
      Type type = load(field);
      code.loadArg(0);
      code.checkCast(record);
      load(field);
      if (type.getSort() >= Type.ARRAY) {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, differ);
      } else {
        callWrapper("compare", type, 2);
        code.ifZCmp(GeneratorAdapter.NE, differ);
      }
    }
    code.push(true);
    code.returnValue();
    code.mark(differ);
    code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(false);
    code.returnValue();
  }

  private Type load(Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(record, field.getName(), type);
    return type;
  }

  private void callWrapper(String name, Type primitive, int arguments) {
    String argument = WRAPPERS.containsKey(primitive) ? primitive.getDescriptor() : "I";
    code.invokeStatic(
        Type.getType(WRAPPERS.getOrDefault(primitive, Integer.class)),
        new Method(name, "(" + argument.repeat(arguments) + ")I"));
  }
}
