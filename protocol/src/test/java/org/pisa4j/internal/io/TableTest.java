package org.pisa4j.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pisa4j.internal.io.TableReader.Row;

class TableTest {
  private static Table table(String text) {
    return Table.withColumns(Path.of("t.csv"), text, List.of("x"));
  }

  private static List<Row> rows(Table table) {
    List<Row> rows = new ArrayList<>();
    table.forEachRow(rows::add);
    return rows;
  }

  @Test
  void optionalColumnsAndCellsMayBeAbsent() {
    Table table = table("Trials\nnote;X;Mass\na;1;2,5\n\nb;2;\nc;3\n");
    List<Row> rows = rows(table);

    assertThat(table.columns(List.of("mass", "stress"))).containsExactly(2, -1);
    assertThat(rows).extracting(Row::line).containsExactly(3, 5, 6);
    assertThat(rows).extracting(row -> row.cell(2)).containsExactly("2,5", "", "");
    assertThat(table.number(rows.get(0), 2)).hasValue(2.5);
    assertThat(table.number(rows.get(1), 2)).isEmpty();
    assertThat(table.number(rows.get(0), -1)).isEmpty();
  }

  @Test
  void optunasHeadingsAnswerToTheirNamesUnlessAnotherHasThem() {
    Table table = table("params_x,values_mass,user_attrs_leak,user_attrs_g,g\n1,2,3,4,5\n");

    assertThat(table.columns(List.of("x", "mass", "leak", "g"))).containsExactly(0, 1, 2, 4);
  }

  @Test
  void aColumnMayStandTwiceUnlessItIsAskedFor() {
    Table table = table("x,mass,Mass\n1,2,3\n");

    assertThat(table.columns(List.of("x"))).containsExactly(0);
    assertThatThrownBy(() -> table.columns(List.of("mass")))
        .hasMessage("t.csv:1: the column 'Mass' stands twice");
  }

  @Test
  void carriageReturnsAloneEndRows() {
    assertThat(rows(table("x,y\r1,2\r3,4\r"))).extracting(Row::line).containsExactly(2, 3);
  }

  @Test
  void anAccentMayStandApartFromItsLetter() {
    assertThat(table("x,Ho\u0308he\n1,2\n").columns(List.of("höhe"))).containsExactly(1);
  }
}
