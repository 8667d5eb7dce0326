package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credence.Cases;
import credence.io.ProblemFile;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The answers come from HiGHS, and for order 2 from an independent Python solver; each names its own. */
class ReferenceAnswersTest {
    @Test
    void bothSolversReachTheReferenceObjectives() throws IOException {
        List<Problem> problems = ProblemFile.read(Cases.file("cases/allocation.json"), warning -> {})
                .problems();
        JsonNode answers = new ObjectMapper()
                .readTree(Cases.file("cases/allocation-answers.json").toFile());
        assertThat(problems).hasSize(answers.size()).anyMatch(problem -> problem.order() == 2);
        for (int place = 0; place < problems.size(); place++) {
            Problem problem = problems.get(place);
            double expected = answers.get(place).get("objective").doubleValue();
            for (Solver solver :
                    problem.order() == 1 ? List.of(Solver.exact(), Solver.lp()) : List.of(Solver.exact())) {
                assertThat(solver.solve(problem).objective())
                        .as("problem %d by %s", place, solver)
                        .isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
            }
        }
    }
}
