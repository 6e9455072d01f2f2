package org.stochthermo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.internal.Course;

class ScheduleTest {
    @Test
    void joinsItsPointsAndJumpsAtARepeatedTime() {
        Schedule schedule = Schedule.through(new double[] {1, 3, 3, 4}, new double[] {2, 6, 0, 1});
        assertThat(DoubleStream.of(-1, 0.5, 2, 3, 3.5, 9).map(schedule::at))
                .containsExactly(2.0, 2.0, 4.0, 0.0, 0.5, 1.0);
        assertThat(schedule).hasToString("Schedule[2 at 1, 6 at 3, 0 at 3, 1 at 4]");
        Schedule quench = Schedule.through(new double[] {0, 0}, new double[] {1, 5});
        assertThat(List.of(quench.first(), quench.at(0))).containsExactly(1.0, 5.0);
    }

    @Test
    void periodicOnesRepeatAndTheirBreaksAdvance() {
        Course saw = Course.from(Schedule.periodic(new double[] {0, 0.1}, new double[] {1, 2}));
        assertThat(saw.at(123.425)).isCloseTo(1.25, within(1e-9));
        double time = 0;
        for (int k = 0; k < 2000; k++) {
            assertThat(saw.nextBreak(time)).isGreaterThan(time).isLessThan(time + 0.1000001);
            time = saw.nextBreak(time);
        }
        assertThat(time).isGreaterThan(99);
        assertThat(Schedule.sine(3, 2, 8).at(802)).isEqualTo(5);
    }

    @Test
    void refusesWhatIsNoSchedule() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.through(new double[] {1, 0}, new double[2]))
                .withMessageContaining("times[1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.through(new double[] {-1, 0}, new double[2]))
                .withMessageContaining("times[0]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.through(new double[3], new double[3]))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.through(new double[2], new double[3]))
                .withMessageContaining("values");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.periodic(new double[1], new double[1]))
                .withMessageContaining("period");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.sine(0, 1, 0))
                .withMessageContaining("period");
    }
}
