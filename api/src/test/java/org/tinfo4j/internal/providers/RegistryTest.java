package org.tinfo4j.internal.providers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;

class RegistryTest {
    private final List<String> log = new ArrayList<>();

    private ProviderUser user() {
        return new ProviderUser() {
            @Override
            public void providerLeft() {
                log.add("left");
            }

            @Override
            public void awaitRelease(Deadline deadline) {
                log.add("released");
            }
        };
    }

    @Test
    void higherRanksComeFirstAndEqualOnesGoByClassName() {
        Registry<Backend> registry = Registry.BACKENDS;
        assertFalse(registry.hasAdded());
        Registration<Backend> logged = registry.add(new LoggedDevice(), 1);
        Registration<Backend> fake = registry.add(new FakeDevice(), 1);
        Registration<Backend> best = registry.add(new LoggedDevice(), 2);
        try {
            assertEquals(List.of(best, fake, logged), registry.ranked());
            assertTrue(registry.hasAdded());
            assertNull(OwnBackends.lastResortIfAlone());
        } finally {
            List.of(logged, fake, best).forEach(registry::remove);
        }
        assertEquals(List.of(), registry.ranked());
    }

    @Test
    void everyUserStartsToLetGoBeforeAnyIsWaitedFor() {
        Registration<Backend> registration = Registry.BACKENDS.add(new FakeDevice(), 0);
        List<ProviderUser> users = List.of(user(), user(), user());
        users.forEach(registration::addUser);
        registration.removeUser(users.get(0));
        Registry.BACKENDS.remove(registration);
        Registry.BACKENDS.remove(registration);
        assertEquals(List.of("left", "left", "released", "released"), log);
        users.forEach(late -> assertFalse(registration.addUser(late)));
    }

    @Test
    void aFailureIsDescribedOnOneLineEvenIfItsCausesGoRound() {
        assertEquals("java.lang.Error: a b", Registry.describe(new Error("a\nb")));
        assertEquals(
                "java.lang.Error: a, caused by java.lang.Error: c",
                Registry.describe(new Error("a", new Error("b", new Error("c")))));
        Error first = new Error("a");
        first.initCause(new Error("b", first));
        assertTrue(Registry.describe(first).startsWith("java.lang.Error: a"));
    }
}
