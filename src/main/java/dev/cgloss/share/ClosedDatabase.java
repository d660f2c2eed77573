package dev.cgloss.share;

import com.zaxxer.hikari.SQLExceptionOverride;
import java.sql.SQLException;

/**
 * After a failed write H2 closes the database, yet calls its connections valid. This has the pool drop them, so that a
 * new one opens the file again. It is named in application.properties.
 */
public final class ClosedDatabase implements SQLExceptionOverride {
    private static final String H2_IS_CLOSED = "90098";

    @java.lang.Override
    public SQLExceptionOverride.Override adjudicate(SQLException failure) {
        return H2_IS_CLOSED.equals(failure.getSQLState())
                ? SQLExceptionOverride.Override.MUST_EVICT
                : SQLExceptionOverride.Override.CONTINUE_EVICT;
    }
}
