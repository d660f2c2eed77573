package dev.cgloss.web.guard;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InFlightTest {
    private final InFlight inFlight = new InFlight();

    private List<InFlight.Pass> admit(String address, int requests, long bytes) {
        return Stream.generate(() -> inFlight.admit(address, bytes))
                .limit(requests)
                .toList();
    }

    @Test
    void aHallFitsAndAFloodLeavesRoomForIt() {
        assertThatThrownBy(() -> admit("flood", 400, 0)).isInstanceOf(TryLaterException.class);

        assertThatCode(() -> admit("hall", 200, 100_000)).doesNotThrowAnyException();
    }

    @Test
    void onlyFourOversizedBodiesAreReadAtOnce() {
        List<InFlight.Pass> first = admit("one", 2, 8 << 20);
        admit("two", 2, Long.MAX_VALUE);
        assertThatThrownBy(() -> admit("three", 1, 8 << 20)).isInstanceOf(TryLaterException.class);

        first.forEach(InFlight.Pass::close);

        assertThatCode(() -> admit("one", 2, 8 << 20)).doesNotThrowAnyException();
    }

    @Test
    void anIpv6NetworkIsOneClient() {
        admit("2001:db8:0:1::1", 2, 8 << 20);

        assertThatThrownBy(() -> admit("2001:db8:0:1:a:b:c:d", 1, 0)).isInstanceOf(TryLaterException.class);
        assertThatCode(() -> admit("2001:db8:0:2::1", 1, 0)).doesNotThrowAnyException();
    }
}
