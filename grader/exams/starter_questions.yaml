- topic: {ru: Структура механизмов, en: Structure of mechanisms}
  questions:
    - difficulty: 1
      text_ru: Звенья и кинематические пары. Классификация пар; низшие и высшие пары.
      text_en: Links and kinematic pairs. How pairs are classified; lower and higher pairs.
      outline_ru: >-
        Пара — подвижное соединение двух звеньев; её класс равен числу связей $S = 6 - H$, где $H$ — число
        относительных движений. В низших парах звенья касаются по поверхности, в высших — по линии или в точке.
      outline_en: >-
        A pair joins two links movably; its class is the number of constraints $S = 6 - H$, where $H$ counts the
        relative motions. Lower pairs touch over a surface, higher pairs along a line or at a point.
    - difficulty: 2
      text_ru: Степень подвижности плоского механизма. Формула Чебышёва. Группы Ассура и класс механизма.
      text_en: Mobility of a plane mechanism. Chebyshev's formula. Assur groups and the class of a mechanism.
      outline_ru: >-
        $W = 3n - 2p_5 - p_4$. Группа Ассура — неделимая цепь с нулевой подвижностью: $3n = 2p_5$.
        Класс механизма равен наивысшему классу его групп.
      outline_en: >-
        $W = 3n - 2p_5 - p_4$. An Assur group is an indivisible chain of zero mobility: $3n = 2p_5$.
        A mechanism has the highest class of its groups.
- topic: {ru: Плоское движение тела, en: Plane motion of a body}
  questions:
    - difficulty: 1
      text_ru: Скорости точек тела при плоском движении. Мгновенный центр скоростей и способы его нахождения.
      text_en: Velocities of the points of a body in plane motion. The instant centre and the ways to find it.
      outline_ru: >-
        $\vec v_B = \vec v_A + \vec\omega \times \overrightarrow{AB}$. Центр $P$ лежит на пересечении перпендикуляров
        к скоростям двух точек; $\omega = v_A/AP = v_B/BP$. Особые случаи: параллельные скорости, качение без скольжения.
      outline_en: >-
        $\vec v_B = \vec v_A + \vec\omega \times \overrightarrow{AB}$. The centre $P$ lies where the normals to two
        velocities meet; $\omega = v_A/AP = v_B/BP$. Special cases: parallel velocities, rolling without slip.
    - difficulty: 2
      text_ru: Ускорения точек тела при плоском движении. План ускорений кривошипно-ползунного механизма.
      text_en: Accelerations of the points of a body in plane motion. The acceleration plan of a crank and slider.
      outline_ru: >-
        $\vec a_B = \vec a_A + \vec a_{BA}^{\,n} + \vec a_{BA}^{\,\tau}$; $a_{BA}^n = \omega^2 \cdot AB$ направлено
        от $B$ к $A$, $a_{BA}^\tau = |\varepsilon| \cdot AB$ перпендикулярно $AB$. План замыкает прямая вдоль направляющей.
      outline_en: >-
        $\vec a_B = \vec a_A + \vec a_{BA}^{\,n} + \vec a_{BA}^{\,\tau}$; $a_{BA}^n = \omega^2 \cdot AB$ points from $B$
        to $A$, and $a_{BA}^\tau = |\varepsilon| \cdot AB$ is normal to $AB$. A line along the guide closes the plan.
    - difficulty: 2
      text_ru: Уравнение трёх угловых скоростей для шарнирного четырёхзвенника.
      text_en: The equation of three angular velocities for a four-bar linkage.
      outline_ru: >-
        Шарниры 1–4 идут по порядку, крайние неподвижны. Дифференцируя условие замкнутости, получаем
        $\sum_{i=1}^3 \omega_i (x_{i+1} - x_i) = 0$ и $\sum_{i=1}^3 \omega_i (y_{i+1} - y_i) = 0$.
      outline_en: >-
        Pins 1–4 go in order, the outer two fixed. Differentiating the closed loop gives
        $\sum_{i=1}^3 \omega_i (x_{i+1} - x_i) = 0$ and $\sum_{i=1}^3 \omega_i (y_{i+1} - y_i) = 0$.
- topic: {ru: Сложное движение точки, en: Compound motion of a point}
  questions:
    - difficulty: 2
      text_ru: Сложение скоростей и ускорений точки. Модуль и направление ускорения Кориолиса.
      text_en: Adding the velocities and accelerations of a point. The size and direction of the Coriolis acceleration.
      outline_ru: >-
        $\vec v = \vec v_e + \vec v_r$; $\vec a = \vec a_e + \vec a_r + \vec a_c$, где
        $\vec a_c = 2\vec\omega_e \times \vec v_r$. На плоскости $\vec v_r$ поворачивают на $90^\circ$ в сторону $\omega_e$.
      outline_en: >-
        $\vec v = \vec v_e + \vec v_r$; $\vec a = \vec a_e + \vec a_r + \vec a_c$ with
        $\vec a_c = 2\vec\omega_e \times \vec v_r$. In a plane, turn $\vec v_r$ by $90^\circ$ in the sense of $\omega_e$.
- topic: {ru: Зубчатые передачи, en: Gear trains}
  questions:
    - difficulty: 2
      text_ru: Передаточное отношение рядовой и планетарной передач. Формула Виллиса.
      text_en: The ratio of ordinary and planetary gear trains. Willis's formula.
      outline_ru: >-
        Для пары колёс $u_{12} = \omega_1/\omega_2 = \mp z_2/z_1$ (минус при внешнем зацеплении); отношения ступеней
        перемножаются. При остановленном водиле $u_{13}^H = (\omega_1 - \omega_H)/(\omega_3 - \omega_H)$.
      outline_en: >-
        For two gears $u_{12} = \omega_1/\omega_2 = \mp z_2/z_1$ (minus for an external mesh); the stages' ratios
        multiply. With the carrier held, $u_{13}^H = (\omega_1 - \omega_H)/(\omega_3 - \omega_H)$.
- topic: {ru: Аналитическая механика, en: Analytical mechanics}
  questions:
    - difficulty: 2
      text_ru: Принцип возможных перемещений. Общее уравнение динамики.
      text_en: The principle of virtual displacements. The general equation of dynamics.
      outline_ru: >-
        При идеальных стационарных удерживающих связях условие равновесия: $\sum \vec F_k \cdot \delta\vec r_k = 0$.
        С силами инерции: $\sum (\vec F_k - m_k \vec a_k) \cdot \delta\vec r_k = 0$.
      outline_en: >-
        Under ideal, stationary, two-sided constraints equilibrium means $\sum \vec F_k \cdot \delta\vec r_k = 0$.
        With inertia forces, $\sum (\vec F_k - m_k \vec a_k) \cdot \delta\vec r_k = 0$.
    - difficulty: 3
      text_ru: Обобщённые координаты $q_i$ и обобщённые силы $Q_i$. Уравнения Лагранжа второго рода.
      text_en: Generalised coordinates $q_i$ and generalised forces $Q_i$. Lagrange's equations of the second kind.
      outline_ru: >-
        $\delta A = \sum Q_i\,\delta q_i$. Для голономной системы с идеальными связями
        $\frac{d}{dt}\frac{\partial T}{\partial \dot q_i} - \frac{\partial T}{\partial q_i} = Q_i$;
        для потенциальных сил $Q_i = -\partial\Pi/\partial q_i$.
      outline_en: >-
        $\delta A = \sum Q_i\,\delta q_i$. For a holonomic system with ideal constraints
        $\frac{d}{dt}\frac{\partial T}{\partial \dot q_i} - \frac{\partial T}{\partial q_i} = Q_i$;
        for potential forces $Q_i = -\partial\Pi/\partial q_i$.
- topic: {ru: Колебания, en: Oscillations}
  questions:
    - difficulty: 3
      text_ru: Малые колебания системы с двумя степенями свободы. Коэффициент формы.
      text_en: Small oscillations of a system with two degrees of freedom. The mode-shape coefficient.
      outline_ru: >-
        $T = \frac12 \sum a_{ij} \dot q_i \dot q_j$, $\Pi = \frac12 \sum c_{ij} q_i q_j$. Уравнение частот:
        $(c_{11} - a_{11}k^2)(c_{22} - a_{22}k^2) = (c_{12} - a_{12}k^2)^2$;
        коэффициент формы $n = -(c_{11} - a_{11}k^2)/(c_{12} - a_{12}k^2)$.
      outline_en: >-
        $T = \frac12 \sum a_{ij} \dot q_i \dot q_j$, $\Pi = \frac12 \sum c_{ij} q_i q_j$. The frequencies solve
        $(c_{11} - a_{11}k^2)(c_{22} - a_{22}k^2) = (c_{12} - a_{12}k^2)^2$;
        the coefficient is $n = -(c_{11} - a_{11}k^2)/(c_{12} - a_{12}k^2)$.
- topic: {ru: Динамика машин, en: Dynamics of machines}
  questions:
    - difficulty: 2
      text_ru: Приведённый момент сил и приведённый момент инерции. Уравнение движения машины.
      text_en: The reduced moment of forces and the reduced moment of inertia. A machine's equation of motion.
      outline_ru: >-
        $M$ находят из равенства мощностей, $J$ — из равенства кинетических энергий: $J = 2T/\omega^2$.
        Уравнение движения: $J\dot\omega + \frac{\omega^2}{2}\frac{dJ}{d\varphi} = M$.
      outline_en: >-
        $M$ follows from equal powers and $J$ from equal kinetic energies: $J = 2T/\omega^2$.
        The motion obeys $J\dot\omega + \frac{\omega^2}{2}\frac{dJ}{d\varphi} = M$.
    - difficulty: 1
      text_ru: Три стадии движения машины. Механический коэффициент полезного действия $\eta$.
      text_en: The three stages of a machine's motion. The mechanical efficiency $\eta$.
      outline_ru: >-
        Разбег, установившееся движение, выбег. За цикл установившегося движения $\eta$ равен отношению полезной работы
        к работе движущих сил; при последовательном соединении $\eta = \eta_1 \eta_2 \cdots \eta_n$.
      outline_en: >-
        Run-up, steady motion, run-down. Over a cycle of steady motion $\eta$ is the useful work divided by the work of
        the driving forces; for mechanisms in series $\eta = \eta_1 \eta_2 \cdots \eta_n$.
