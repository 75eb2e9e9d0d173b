package dev.autoease.processor.emit.member;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.table.Table;

/** The nested class that holds a table, so that the outer one still has no static state. */
public final class TableHolder {
  static final String FIELD = "ROWS";

  private static final int COLUMNS_PER_LINE = 3;

  private TableHolder() {}

  static String name(MemberNames names) {
    return names.helper("Pieces");
  }

  public static TypeSpec of(MemberNames names, Table table) {
    StringBuilder rows = new StringBuilder("{");
    for (double[] row : table.rows()) {
      for (int column = 0; column < row.length; column++) {
        String lead = column == 0 ? "\n  " : column % COLUMNS_PER_LINE == 0 ? "\n      " : " ";
        rows.append(lead).append(Code.literal(row[column])).append(',');
      }
    }
    rows.append("\n}");
    TypeSpec.Builder holder =
        TypeSpec.classBuilder(name(names))
            .addJavadoc(
                "One row of $L numbers for each piece. It loads on first use.\n", table.columns())
            .addModifiers(PRIVATE, STATIC, FINAL);
    FieldSpec.Builder field = FieldSpec.builder(double[].class, FIELD, STATIC, FINAL);
    if (table.capacity() == table.rows().size()) {
      field.initializer("$L", rows);
    } else {
      field
          .addJavadoc("The rows are padded to a power of two: a mask spares the bounds checks.\n")
          .initializer("new double[$L * $L]", table.capacity(), table.columns());
      holder.addStaticBlock(
          Code.of(
              "double[] used = "
                  + rows
                  + ";\nSystem.arraycopy(used, 0, "
                  + FIELD
                  + ", 0, used.length);\n"));
    }
    return holder.addField(field.build()).build();
  }
}
