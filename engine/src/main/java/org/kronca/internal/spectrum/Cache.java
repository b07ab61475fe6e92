package org.kronca.internal.spectrum;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Keeps the most recently used values, up to a total weight. Not thread-safe. */
public final class Cache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private final ToLongFunction<V> weigher;
    private long weight;

    public Cache(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    /** The key's value. The function may itself use this cache. */
    public V get(K key, Function<K, V> compute) {
        V value = entries.get(key);
        if (value == null) {
            value = compute.apply(key);
            entries.put(key, value);
            weight += weigher.applyAsLong(value);
            for (Iterator<V> oldest = entries.values().iterator();
                    weight > capacity && entries.size() > 1;
                    oldest.remove()) {
                weight -= weigher.applyAsLong(oldest.next());
            }
        }
        return value;
    }
}
