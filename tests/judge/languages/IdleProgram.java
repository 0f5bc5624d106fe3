/** Does nothing. It shows that Java works, and what Java needs to start. */
final class IdleProgram {
    public static void main(String[] args) {}
}
