package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Truth;
import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;

/** The value of a scalar. Floating values are never known. */
sealed interface Datum {
    Datum UNKNOWN = new Unknown();
    Datum NULL = new Null();

    static Datum of(long number) {
        return new Whole(BigInteger.valueOf(number));
    }

    static Datum of(Optional<BigInteger> number) {
        return number.<Datum>map(Whole::new).orElse(UNKNOWN);
    }

    static Datum of(Truth truth) {
        return truth == Truth.UNKNOWN ? UNKNOWN : of(truth.isYes() ? 1 : 0);
    }

    /** As a condition. */
    Truth truth();

    record Unknown() implements Datum {
        @Override
        public Truth truth() {
            return Truth.UNKNOWN;
        }
    }

    record Null() implements Datum {
        @Override
        public Truth truth() {
            return Truth.NO;
        }
    }

    record Whole(BigInteger number) implements Datum {
        @Override
        public Truth truth() {
            return Truth.of(number.signum() != 0);
        }
    }

    /** Also what a reference holds. */
    record Address(Cell cell) implements Datum {
        @Override
        public Truth truth() {
            return Truth.YES;
        }
    }

    record Code(ICPPFunction function) implements Datum {
        @Override
        public Truth truth() {
            return Truth.YES;
        }
    }
}
