import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.StringTokenizer;

/**
 * Calls the method of a class Solution. classes.hpp describes the input.
 *
 * <p>Usage: ClassDriver PRINTS METHOD RESULT PARAMETER...
 */
final class ClassDriver {
    private static final int NO_SUCH_METHOD = 86;

    private static Object read(String line, Class<?> type) {
        if (type == String.class) return line;
        StringTokenizer words = new StringTokenizer(line);
        int[] numbers = new int[words.countTokens()];
        for (int i = 0; i < numbers.length; i++) numbers[i] = Integer.parseInt(words.nextToken());
        return numbers;
    }

    private static boolean fits(Class<?> type, String result) {
        if (result.equals("int")) return type == int.class || type == Integer.class;
        if (result.equals("bool")) return type == boolean.class || type == Boolean.class;
        if (result.equals("string")) return type == String.class;
        return type == int[].class || java.util.List.class.isAssignableFrom(type);
    }

    private static void callForEachCase(Constructor<?> solution, Method method, PrintStream answers)
            throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
        Class<?>[] types = method.getParameterTypes();
        for (String line = in.readLine(); line != null; ) {
            Object[] arguments = new Object[types.length];
            for (int i = 0; i < types.length; i++, line = in.readLine())
                arguments[i] = read(line, types[i]);
            Object result = method.invoke(solution.newInstance(), arguments);
            answers.println(result instanceof int[] ? Arrays.toString((int[]) result) : result);
        }
    }

    public static void main(String[] args) throws Throwable {
        PrintStream answers = System.out;
        if (args[0].equals("ignore")) System.setOut(System.err);
        Class<?>[] types = new Class<?>[args.length - 3];
        for (int i = 0; i < types.length; i++)
            types[i] = args[i + 3].equals("array") ? int[].class : String.class;
        try {
            Constructor<?> solution = Class.forName("Solution").getDeclaredConstructor();
            Method method = solution.getDeclaringClass().getDeclaredMethod(args[1], types);
            if (!fits(method.getReturnType(), args[2]) || Modifier.isPrivate(method.getModifiers()))
                System.exit(NO_SUCH_METHOD);
            callForEachCase(solution, method, answers);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        } catch (ReflectiveOperationException missing) {
            System.exit(NO_SUCH_METHOD);
        }
    }
}
