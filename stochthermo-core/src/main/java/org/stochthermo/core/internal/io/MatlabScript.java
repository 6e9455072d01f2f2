package org.stochthermo.core.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stochthermo.core.internal.io.MatlabLexer.Kind;
import org.stochthermo.core.internal.io.MatlabLexer.Token;

/** Runs the statements of a case file: assignments, MATPOWER's names for the columns, and the rescaling of columns. */
final class MatlabScript {
    private static final int MOST_VARIABLES = 1000;
    /** What each of MATPOWER's idx functions returns, in order. Results come before some of the input columns. */
    private static final Map<String, List<Integer>> COLUMNS = Map.of(
            "idx_bus", List.of(1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17),
            "idx_brch", List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 12, 13, 20, 21),
            "idx_gen",
                    List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 22, 23, 24, 25, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21),
            "idx_cost", List.of(1, 2, 1, 2, 3, 4, 5));

    private final Source source;
    private final MatlabLexer lexer;
    private final MatlabExpressions expressions;
    private String struct = "mpc";

    MatlabScript(Source source) {
        this.source = source;
        this.lexer = new MatlabLexer(source);
        this.expressions = new MatlabExpressions(source, lexer);
        for (boolean first = true; skipSeparators(); first = false) {
            statement(first);
            if (!(lexer.peek().kind() == Kind.END || lexer.take(";") || lexer.take("\n") || lexer.take(","))) {
                throw lexer.unexpected("the end of the statement");
            }
        }
    }

    /** A field of the case, in any letter case. */
    Optional<MatlabValue> field(String name) {
        return expressions.variables.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(struct + "." + name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** False at the end of the file. */
    private boolean skipSeparators() {
        while (lexer.peek().is(";") || lexer.peek().is("\n")) {
            lexer.take();
        }
        return lexer.peek().kind() != Kind.END;
    }

    private Token name() {
        if (lexer.peek().kind() != Kind.NAME) {
            throw lexer.unexpected("a name");
        }
        return lexer.take();
    }

    private void statement(boolean first) {
        if (lexer.take("[")) {
            columnNames();
            return;
        }
        Token name = name();
        if (first && name.text().equals("function")) {
            signature(name.line());
        } else if (Set.of("end", "return", "endfunction").contains(name.text())) {
            if (skipSeparators()) {
                throw lexer.unexpected("nothing after " + name.text());
            }
        } else if (lexer.peek().is("(") && name.text().contains(".")) {
            rescale(name);
        } else if (lexer.take("=")) {
            assign(name);
        } else {
            throw source.error(
                    name.line(),
                    "the statement that starts with " + Source.quote(name.text())
                            + " is code; a case file may hold only data and statements that rescale columns");
        }
    }

    private void signature(int line) {
        if (lexer.peek().is("[")) {
            throw source.error(
                    line, "this is version 1 of the case format; save it as version 2 with MATPOWER's savecase");
        }
        struct = name().text();
        lexer.expect("=");
        name();
        if (lexer.take("(")) {
            lexer.expect(")");
        }
    }

    private void assign(Token name) {
        if (lexer.peek().kind() == Kind.STRING) {
            lexer.take();
            expressions.variables.remove(name.text());
        } else if (lexer.take("{")) { // names and fuel types
            while (!lexer.take("}")) {
                Token token = lexer.peek();
                if (!(token.kind() == Kind.STRING
                        || token.kind() == Kind.NUMBER
                        || token.is(";")
                        || token.is(",")
                        || token.is("\n"))) {
                    throw lexer.unexpected("a string or \"}\"");
                }
                lexer.take();
            }
            expressions.variables.remove(name.text());
        } else {
            define(name, expressions.sum(false));
        }
    }

    private void define(Token name, MatlabValue value) {
        expressions.variables.put(name.text(), value);
        if (expressions.variables.size() > MOST_VARIABLES) {
            throw source.error(name.line(), "there are more variables than the limit of " + MOST_VARIABLES);
        }
    }

    /** As in "[F_BUS, T_BUS] = idx_brch", after the bracket. */
    private void columnNames() {
        List<Token> names = new ArrayList<>();
        while (!lexer.take("]") && names.size() < MOST_VARIABLES) {
            names.add(lexer.peek().is("~") ? lexer.take() : name());
            lexer.take(",");
        }
        lexer.expect("=");
        List<Integer> values = COLUMNS.get(lexer.peek().text());
        if (values == null || names.size() > values.size()) {
            throw lexer.unexpected("idx_bus, idx_brch or idx_gen with no more names than it has columns");
        }
        lexer.take();
        for (int i = 0; i < names.size(); i++) {
            define(names.get(i), MatlabValue.scalar(values.get(i), names.get(i).line()));
        }
    }

    /** As in "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3". */
    private void rescale(Token name) {
        MatlabExpressions.Part part = expressions.part(name);
        lexer.expect("=");
        MatlabValue value = expressions.sum(false);
        if (part.rows.length != part.matrix.rows
                || value.rows != part.rows.length
                || value.columns != part.columns.length) {
            throw source.error(
                    name.line(),
                    "only whole columns may be assigned, from columns of the same size; other code is not run");
        }
        for (int i = 0; i < value.cells.length; i++) {
            part.matrix.cells[part.cell(i)] = value.cells[i];
        }
    }
}
