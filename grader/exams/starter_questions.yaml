- topic:
    ru: Машины и механизмы
    en: Machines and mechanisms
  questions:
    - code: machines
      difficulty: 1
      text_ru: Машина и механизм. Виды машин и основные виды механизмов.
      text_en: Machines and mechanisms. Kinds of machine and the main kinds of mechanism.
      outline_ru: >-
        Машина преобразует энергию, материалы или информацию; различают энергетические, технологические,
        транспортные и информационные машины. Механизм преобразует движение одних тел в требуемое движение
        других. Виды: рычажные, зубчатые, кулачковые, фрикционные, с гибкими звеньями.
      outline_en: >-
        A machine transforms energy, materials or information; there are power, process, transport and
        information machines. A mechanism turns the motion of some bodies into a required motion of others.
        Kinds: linkages, gears, cams, friction drives, belts and chains.
    - code: kinematic-pairs
      difficulty: 2
      text_ru: Кинематические пары и их классы. Низшие и высшие пары.
      text_en: Kinematic pairs and their classes. Lower and higher pairs.
      outline_ru: >-
        Пара — подвижное соединение двух звеньев. Её класс равен числу связей $S = 6 - H$, где $H$ — число
        относительных движений: вращательная, поступательная и винтовая пары — 5-го класса, цилиндрическая —
        4-го, сферическая — 3-го. В низших парах звенья касаются по поверхности, в высших — по линии или в
        точке.
      outline_en: >-
        A pair joins two links movably. Its class is the number of constraints $S = 6 - H$, where $H$ counts
        the relative motions: revolute, prismatic and screw pairs are of class 5, cylindrical of class 4,
        spherical of class 3. Lower pairs touch over a surface, higher pairs along a line or at a point.
    - code: links-and-chains
      difficulty: 3
      text_ru: Звенья и кинематические цепи. Условие существования кривошипа в шарнирном четырёхзвеннике.
      text_en: Links and kinematic chains. The condition for a four-bar to have a crank.
      outline_ru: >-
        Звенья: стойка, кривошип, шатун, коромысло, ползун, кулиса. Цепи бывают открытые и замкнутые, простые
        и сложные. Условие Грасгофа: $l_{\min} + l_{\max} \le l' + l''$, где справа — два остальных звена.
        Если оно выполнено и кратчайшее звено соседнее со стойкой, оно кривошип; если оно стойка, кривошипов
        два; если шатун — два коромысла.
      outline_en: >-
        Links: frame, crank, coupler, rocker, slider, slotted link. Chains are open or closed, simple or
        compound. Grashof's condition is $l_{\min} + l_{\max} \le l' + l''$, with the other two links on the
        right. If it holds, a shortest link next to the frame is a crank; a shortest frame gives two cranks,
        and a shortest coupler two rockers.
- topic:
    ru: Структура механизмов
    en: Structure of mechanisms
  questions:
    - code: plane-mobility
      difficulty: 1
      text_ru: Степень подвижности плоского механизма. Формула Чебышёва.
      text_en: Mobility of a plane mechanism. Chebyshev's formula.
      outline_ru: >-
        $W = 3n - 2p_5 - p_4$, где $n$ — число подвижных звеньев, $p_5$ и $p_4$ — числа низших и высших пар.
        Подвижность равна числу обобщённых координат. Для шарнирного четырёхзвенника
        $W = 3 \cdot 3 - 2 \cdot 4 = 1$.
      outline_en: >-
        $W = 3n - 2p_5 - p_4$, where $n$ counts the moving links, $p_5$ the lower pairs and $p_4$ the higher
        ones. The mobility is the number of generalised coordinates. For a four-bar
        $W = 3 \cdot 3 - 2 \cdot 4 = 1$.
    - code: assur-groups
      difficulty: 2
      text_ru: >-
        Группы Ассура: класс, порядок и вид. Класс механизма и порядок структурного анализа.
      text_en: >-
        Assur groups: class, order and kind. The class of a mechanism and the steps of structural analysis.
      outline_ru: >-
        Группа — неделимая цепь с нулевой подвижностью: $3n = 2p_5$. Порядок равен числу внешних пар. Диады
        ($n = 2$, $p_5 = 3$) относятся ко II классу и бывают пяти видов: ВВВ, ВВП, ВПВ, ПВП, ВПП. Группы
        отделяют, начиная с самой далёкой от начального звена; класс механизма — наивысший класс его групп.
      outline_en: >-
        A group is an indivisible chain of zero mobility: $3n = 2p_5$. Its order is the number of its outer
        pairs. Dyads ($n = 2$, $p_5 = 3$) are of class II and of five kinds: RRR, RRP, RPR, PRP, RPP. Groups
        come off starting farthest from the driving link; a mechanism has the highest class of its groups.
    - code: spatial-mobility
      difficulty: 3
      text_ru: Структурная формула пространственного механизма. Избыточные связи и местные подвижности.
      text_en: The structural formula of a spatial mechanism. Redundant constraints and local mobilities.
      outline_ru: >-
        Формула Сомова — Малышева: $W = 6n - 5p_5 - 4p_4 - 3p_3 - 2p_2 - p_1 + q$, где $q$ — число избыточных
        связей. У плоского шарнирного четырёхзвенника $q = 1 - 18 + 20 = 3$, поэтому оси шарниров должны быть
        точно параллельны. Местная подвижность (вращение ролика) не влияет на движение остальных звеньев.
      outline_en: >-
        The Somov–Malyshev formula is $W = 6n - 5p_5 - 4p_4 - 3p_3 - 2p_2 - p_1 + q$, where $q$ counts the
        redundant constraints. A plane four-bar has $q = 1 - 18 + 20 = 3$, so its hinge axes must be exactly
        parallel. A local mobility, such as a roller's spin, does not affect the other links.
- topic:
    ru: Плоское движение тела
    en: Plane motion of a body
  questions:
    - code: plane-velocities
      difficulty: 1
      text_ru: Скорости точек тела при плоском движении. Теорема о проекциях скоростей.
      text_en: Velocities of the points of a body in plane motion. The theorem of projected velocities.
      outline_ru: >-
        $\vec v_B = \vec v_A + \vec v_{BA}$, причём $v_{BA} = \omega \cdot AB$ и $\vec v_{BA} \perp AB$.
        Угловая скорость не зависит от выбора полюса. Проекции скоростей двух точек на соединяющую их прямую
        равны: $v_A \cos\alpha = v_B \cos\beta$.
      outline_en: >-
        $\vec v_B = \vec v_A + \vec v_{BA}$, with $v_{BA} = \omega \cdot AB$ and $\vec v_{BA} \perp AB$. The
        angular velocity does not depend on the pole. The velocities of two points have equal projections on
        the line that joins them: $v_A \cos\alpha = v_B \cos\beta$.
    - code: instant-centre
      difficulty: 2
      text_ru: Мгновенный центр скоростей и способы его нахождения. Качение колеса без скольжения.
      text_en: The instant centre and the ways to find it. A wheel that rolls without slip.
      outline_ru: >-
        МЦС $P$ лежит на пересечении перпендикуляров к скоростям двух точек; $\omega = v_A/AP = v_B/BP$. Если
        перпендикуляры совпадают, его находят по пропорции скоростей; если параллельны, $\omega = 0$. При
        качении по неподвижной поверхности МЦС — точка касания, и скорость центра $v_C = \omega R$.
      outline_en: >-
        The centre $P$ lies where the normals to two points' velocities meet; $\omega = v_A/AP = v_B/BP$. If
        the normals coincide, it follows from the ratio of the speeds; if they are parallel, $\omega = 0$. For
        a wheel on a fixed surface it is the point of contact, and the wheel's centre has $v_C = \omega R$.
    - code: plane-accelerations
      difficulty: 3
      text_ru: Ускорения точек тела при плоском движении. Мгновенный центр ускорений.
      text_en: Accelerations of the points of a body in plane motion. The instant centre of acceleration.
      outline_ru: >-
        $\vec a_B = \vec a_A + \vec a_{BA}^n + \vec a_{BA}^\tau$; $a_{BA}^n = \omega^2 AB$ направлено к
        полюсу, $a_{BA}^\tau = \varepsilon \cdot AB$ перпендикулярно отрезку. Равенство проецируют на две оси.
        Центр ускорений $Q$ удалён от полюса на $AQ = a_A/\sqrt{\varepsilon^2 + \omega^4}$ по лучу,
        повёрнутому от ускорения полюса в сторону углового ускорения на угол
        $\operatorname{arctg}(|\varepsilon|/\omega^2)$.
      outline_en: >-
        $\vec a_B = \vec a_A + \vec a_{BA}^n + \vec a_{BA}^\tau$; $a_{BA}^n = \omega^2 AB$ points to the pole
        and $a_{BA}^\tau = \varepsilon \cdot AB$ is square to the segment. The equation is projected on two
        axes. The centre of acceleration $Q$ lies at $AQ = a_A/\sqrt{\varepsilon^2 + \omega^4}$ along a ray
        turned from the pole's acceleration, in the sense of the angular acceleration, by
        $\arctan(|\varepsilon|/\omega^2)$.
- topic:
    ru: Сложное движение точки
    en: Compound motion of a point
  questions:
    - code: velocity-addition
      difficulty: 1
      text_ru: Относительное, переносное и абсолютное движения точки. Теорема о сложении скоростей.
      text_en: Relative, transport and absolute motion of a point. The addition of velocities.
      outline_ru: >-
        $\vec v = \vec v_r + \vec v_e$. Относительная скорость берётся в подвижной системе; переносная —
        скорость того места подвижной системы, где сейчас находится точка. При угле $\gamma$ между ними
        $v^2 = v_r^2 + v_e^2 + 2 v_r v_e \cos\gamma$.
      outline_en: >-
        $\vec v = \vec v_r + \vec v_e$. The relative velocity is taken in the moving frame; the transport
        velocity is that of the place in the frame where the point now is. With an angle $\gamma$ between
        them, $v^2 = v_r^2 + v_e^2 + 2 v_r v_e \cos\gamma$.
    - code: coriolis
      difficulty: 2
      text_ru: Теорема Кориолиса. Модуль и направление ускорения Кориолиса.
      text_en: The Coriolis theorem. The magnitude and direction of the Coriolis acceleration.
      outline_ru: >-
        $\vec a = \vec a_r + \vec a_e + \vec a_c$, $\vec a_c = 2\vec\omega_e \times \vec v_r$. В плоской
        задаче $a_c = 2|\omega_e| v_r$, а направление даёт поворот относительной скорости на 90° в сторону
        переносного вращения. Оно равно нулю, если $\omega_e = 0$, $v_r = 0$ или эти векторы параллельны.
      outline_en: >-
        $\vec a = \vec a_r + \vec a_e + \vec a_c$, $\vec a_c = 2\vec\omega_e \times \vec v_r$. In a plane
        $a_c = 2|\omega_e| v_r$, directed as the relative velocity turned by 90° with the frame's rotation. It
        vanishes if $\omega_e = 0$, if $v_r = 0$, or if these vectors are parallel.
    - code: point-in-groove
      difficulty: 3
      text_ru: >-
        Абсолютное ускорение точки, движущейся по жёлобу на пластине, которая вращается в своей плоскости.
      text_en: >-
        The absolute acceleration of a point that runs along a groove in a plate turning in its own plane.
      outline_ru: >-
        По законам $s(t)$ и $\varphi(t)$ находят положение точки и её расстояние $h$ до оси. Затем
        $a_r^\tau = \ddot s$, $a_r^n = \dot s^2/\rho$ (в прямом жёлобе нуль), $a_e^\tau = \ddot\varphi h$,
        $a_e^n = \dot\varphi^2 h$, $a_c = 2|\dot\varphi \dot s|$. Пять векторов складывают в проекциях.
      outline_en: >-
        The laws $s(t)$ and $\varphi(t)$ give the point's place and its distance $h$ from the axis. Then
        $a_r^\tau = \ddot s$, $a_r^n = \dot s^2/\rho$ (zero in a straight groove),
        $a_e^\tau = \ddot\varphi h$, $a_e^n = \dot\varphi^2 h$, $a_c = 2|\dot\varphi \dot s|$. The five
        vectors are added by components.
- topic:
    ru: Планы положений, скоростей и ускорений
    en: Plans of positions, velocities and accelerations
  questions:
    - code: position-plan
      difficulty: 1
      text_ru: План положений механизма. Масштабный коэффициент и крайние положения.
      text_en: The plan of a mechanism's positions. Its scale and the extreme positions.
      outline_ru: >-
        Масштаб $\mu_l = l_{OA}/OA$, м/мм. Окружность кривошипа делят на равные части, остальные шарниры
        находят засечками, сохраняя сборку. В крайних положениях коромысла или ползуна кривошип и шатун лежат
        на одной прямой.
      outline_en: >-
        The scale is $\mu_l = l_{OA}/OA$, in m/mm. The crank's circle is divided evenly and the other hinges
        are found by intersecting arcs, in one and the same assembly. At the extreme positions of a rocker or
        slider, the crank and coupler are in line.
    - code: velocity-plan
      difficulty: 2
      text_ru: План скоростей шарнирного четырёхзвенника. Теорема подобия.
      text_en: The velocity plan of a four-bar. The similarity theorem.
      outline_ru: >-
        Из полюса откладывают $v_A = \omega_1 l_{OA}$ и решают $\vec v_B = \vec v_A + \vec v_{BA}$: оба
        неизвестных вектора перпендикулярны своим звеньям. Тогда $v_B = \mu_v \cdot pb$,
        $\omega_2 = \mu_v \cdot ab/l_{AB}$. Концы скоростей точек звена образуют фигуру, подобную звену и
        повёрнутую на 90°.
      outline_en: >-
        Draw $v_A = \omega_1 l_{OA}$ from the pole and solve $\vec v_B = \vec v_A + \vec v_{BA}$: both unknown
        vectors are square to their links. Then $v_B = \mu_v \cdot pb$ and $\omega_2 = \mu_v \cdot ab/l_{AB}$.
        The ends of the velocities of a link's points form a figure similar to the link and turned by 90°.
    - code: acceleration-plan
      difficulty: 3
      text_ru: План ускорений шарнирного четырёхзвенника. Угловые ускорения звеньев.
      text_en: The acceleration plan of a four-bar. The links' angular accelerations.
      outline_ru: >-
        Решают $\vec a_B^n + \vec a_B^\tau = \vec a_A + \vec a_{BA}^n + \vec a_{BA}^\tau$. Нормальные части
        известны из плана скоростей: $a_{BA}^n = \omega_2^2 l_{AB}$, $a_B^n = \omega_3^2 l_3$; касательные
        находят пересечением перпендикуляров к звеньям. Затем $\varepsilon_2 = a_{BA}^\tau/l_{AB}$,
        $\varepsilon_3 = a_B^\tau/l_3$; остальные точки — по подобию.
      outline_en: >-
        Solve $\vec a_B^n + \vec a_B^\tau = \vec a_A + \vec a_{BA}^n + \vec a_{BA}^\tau$. The velocity plan
        gives the normal parts, $a_{BA}^n = \omega_2^2 l_{AB}$ and $a_B^n = \omega_3^2 l_3$; the tangential
        parts come from intersecting the normals to the links. Then $\varepsilon_2 = a_{BA}^\tau/l_{AB}$ and
        $\varepsilon_3 = a_B^\tau/l_3$; further points follow by similarity.
- topic:
    ru: Аналитическая кинематика механизмов
    en: Analytical kinematics of linkages
  questions:
    - code: kinematic-graphs
      difficulty: 1
      text_ru: Метод кинематических графов для скоростей плоского механизма.
      text_en: Kinematic graphs for the velocities of a plane linkage.
      outline_ru: >-
        Граф от точки $A$ к точке $B$ звена длиной $l$, идущего под углом $\varphi$ к оси абсцисс, означает
        $v_{Bx} = v_{Ax} - l\omega\sin\varphi$, $v_{By} = v_{Ay} + l\omega\cos\varphi$. Графы соединяют в
        цепочку между точками с известными связями и получают два линейных уравнения.
      outline_en: >-
        A graph from $A$ to $B$ along a link of length $l$, at an angle $\varphi$ to the horizontal axis,
        stands for $v_{Bx} = v_{Ax} - l\omega\sin\varphi$, $v_{By} = v_{Ay} + l\omega\cos\varphi$. Graphs are
        chained between points with known constraints, which gives two linear equations.
    - code: three-angular-velocities
      difficulty: 2
      text_ru: Уравнение трёх угловых скоростей.
      text_en: The equation of three angular velocities.
      outline_ru: >-
        Шарниры четырёхзвенника нумеруют по порядку; $\Delta x_i = x_{i+1} - x_i$,
        $\Delta y_i = y_{i+1} - y_i$. Крайние шарниры неподвижны, поэтому
        $\sum_{i=1}^3 \omega_i \Delta x_i = 0$ и $\sum_{i=1}^3 \omega_i \Delta y_i = 0$. По одной угловой
        скорости находят две другие, если их звенья не лежат на одной прямой.
      outline_en: >-
        Number a four-bar's hinges in order; $\Delta x_i = x_{i+1} - x_i$, $\Delta y_i = y_{i+1} - y_i$. The
        end hinges are fixed, so $\sum_{i=1}^3 \omega_i \Delta x_i = 0$ and
        $\sum_{i=1}^3 \omega_i \Delta y_i = 0$. One angular velocity gives the other two, unless their links
        are in line.
    - code: three-angular-accelerations
      difficulty: 3
      text_ru: Уравнение трёх угловых ускорений.
      text_en: The equation of three angular accelerations.
      outline_ru: >-
        Дифференцируя уравнения угловых скоростей, получают
        $\sum (\varepsilon_i \Delta x_i - \omega_i^2 \Delta y_i) = 0$ и
        $\sum (\varepsilon_i \Delta y_i + \omega_i^2 \Delta x_i) = 0$, где $\Delta x_i$, $\Delta y_i$ —
        проекции звеньев. Матрица системы та же, что для скоростей; уравнения верны для шарнирной цепи из
        любого числа звеньев.
      outline_en: >-
        Differentiating the equations of angular velocities gives
        $\sum (\varepsilon_i \Delta x_i - \omega_i^2 \Delta y_i) = 0$ and
        $\sum (\varepsilon_i \Delta y_i + \omega_i^2 \Delta x_i) = 0$, where $\Delta x_i$, $\Delta y_i$ are
        the links' projections. The matrix is that of the velocities, and the equations hold for a hinged
        chain of any length.
    - code: trapezium
      difficulty: 2
      text_ru: Угловые скорости звеньев четырёхзвенника, принявшего форму трапеции.
      text_en: The angular velocities of a four-bar at the moment when it is a trapezium.
      outline_ru: >-
        В общем случае $h_1\omega_1 = h_2\omega_3$, где $h_1$, $h_2$ — расстояния от опор до прямой шатуна с
        учётом знака. Если шатун длиной $b$ параллелен основанию длиной $c$, то $\omega_3 = \omega_1$ и
        $\omega_2 = \omega_1(1 - c/b)$.
      outline_en: >-
        In general $h_1\omega_1 = h_2\omega_3$, where $h_1$, $h_2$ are the pivots' signed distances from the
        coupler's line. If the coupler, of length $b$, is parallel to the base, of length $c$, then
        $\omega_3 = \omega_1$ and $\omega_2 = \omega_1(1 - c/b)$.
- topic:
    ru: Зубчатые передачи
    en: Gear trains
  questions:
    - code: gear-ratio
      difficulty: 1
      text_ru: Передаточное отношение зубчатой пары и многоступенчатой передачи.
      text_en: The ratio of a pair of gears and of a train with fixed axes.
      outline_ru: >-
        $u_{12} = \omega_1/\omega_2 = \mp z_2/z_1$: минус для внешнего зацепления, плюс для внутреннего.
        Отношение передачи равно произведению отношений ступеней. Паразитное колесо меняет только знак.
      outline_en: >-
        $u_{12} = \omega_1/\omega_2 = \mp z_2/z_1$: minus for an external mesh, plus for an internal one. A
        train's ratio is the product of its stages' ratios. An idler changes only the sign.
    - code: law-of-gearing
      difficulty: 2
      text_ru: Основная теорема зацепления. Эвольвентное колесо и его размеры.
      text_en: The law of gearing. The involute gear and its dimensions.
      outline_ru: >-
        Общая нормаль к профилям делит линию центров в полюсе $P$ так, что $|\omega_1/\omega_2| = O_2P/O_1P$.
        У эвольвентных профилей полюс неподвижен. Модуль $m = p/\pi$, делительный диаметр $d = mz$, основной
        $d_b = d\cos\alpha$; стандартный угол профиля 20°.
      outline_en: >-
        The profiles' common normal cuts the line of centres at the pitch point $P$, so that
        $|\omega_1/\omega_2| = O_2P/O_1P$. With involute profiles this point stays still. The module is
        $m = p/\pi$, the pitch diameter $d = mz$ and the base diameter $d_b = d\cos\alpha$; the standard
        pressure angle is 20°.
    - code: planetary-trains
      difficulty: 3
      text_ru: Планетарные и дифференциальные механизмы. Формула Виллиса.
      text_en: Planetary and differential trains. Willis's formula.
      outline_ru: >-
        Мысленно останавливают водило $H$: $(\omega_1 - \omega_H)/(\omega_3 - \omega_H) = u_{13}^H$. У
        дифференциала две степени свободы. При неподвижном колесе 3 $u_{1H} = 1 - u_{13}^H$; для однорядной
        передачи с неподвижной короной $u_{1H} = 1 + z_3/z_1$, а условие соосности — $z_3 = z_1 + 2z_2$.
      outline_en: >-
        Imagine the carrier $H$ at rest: $(\omega_1 - \omega_H)/(\omega_3 - \omega_H) = u_{13}^H$. A
        differential has two degrees of freedom. With gear 3 fixed, $u_{1H} = 1 - u_{13}^H$; a simple train
        with a fixed ring has $u_{1H} = 1 + z_3/z_1$, and is coaxial if $z_3 = z_1 + 2z_2$.
- topic:
    ru: Силовой анализ
    en: Force analysis
  questions:
    - code: forces-on-links
      difficulty: 1
      text_ru: Силы, действующие на звенья механизма.
      text_en: The forces that act on a mechanism's links.
      outline_ru: >-
        Движущие силы совершают положительную работу, силы полезного и вредного сопротивления — отрицательную.
        Работа сил тяжести за цикл равна нулю. Реакции в парах — внутренние силы механизма. Мощность силы
        $N = Fv\cos\alpha$, момента — $N = M\omega$.
      outline_en: >-
        Driving forces do positive work; useful and harmful resistances do negative work. Gravity does none
        over a cycle. Reactions in pairs are internal to the mechanism. A force has the power
        $N = Fv\cos\alpha$, and a moment $N = M\omega$.
    - code: inertia-forces
      difficulty: 2
      text_ru: Силы инерции звеньев. Принцип Даламбера.
      text_en: The inertia forces of links. D'Alembert's principle.
      outline_ru: >-
        В плоском движении силы инерции звена приводятся к силе $\vec\Phi = -m\vec a_S$ в центре масс и паре с
        моментом $M^\Phi = -J_S\varepsilon$. Вместе с активными силами и реакциями они удовлетворяют
        уравнениям равновесия.
      outline_en: >-
        In plane motion a link's inertia forces reduce to a force $\vec\Phi = -m\vec a_S$ at its centre of
        mass and a couple $M^\Phi = -J_S\varepsilon$. With the applied forces and the reactions they satisfy
        the equations of equilibrium.
    - code: kinetostatics
      difficulty: 3
      text_ru: Силовой расчёт групп Ассура. Уравновешивающая сила и рычаг Жуковского.
      text_en: Force analysis of Assur groups. The balancing force and Zhukovsky's lever.
      outline_ru: >-
        Группа статически определима: $3n$ уравнений и $2p_5$ неизвестных. Расчёт ведут от последней группы к
        начальному звену. Проверка: силы, включая силы инерции и уравновешивающую, переносят на повёрнутый на
        90° план скоростей; сумма их моментов относительно полюса $\sum F_i h_i = 0$, что равносильно нулевой
        сумме мощностей.
      outline_en: >-
        A group is statically determinate, with $3n$ equations and $2p_5$ unknowns. Work from the last group
        to the driving link. As a check, carry the forces, inertia and balancing ones included, to the
        velocity plan turned by 90°: about its pole $\sum F_i h_i = 0$, which says that their powers sum to
        zero.
- topic:
    ru: Движение машины
    en: Motion of a machine
  questions:
    - code: three-stages
      difficulty: 1
      text_ru: >-
        Три стадии движения машины: разбег, установившееся движение и выбег.
      text_en: >-
        The three stages of a machine's motion: starting, steady running and stopping.
      outline_ru: >-
        $\Delta T = A_1 - A_2$, где $A_1$ — работа движущих сил, $A_2$ — работа на преодоление сопротивлений.
        При разбеге $A_1 > A_2$, при выбеге $A_1 < A_2$. В установившемся движении работы за цикл равны и
        скорость периодична.
      outline_en: >-
        $\Delta T = A_1 - A_2$, where $A_1$ is the work of the driving forces and $A_2$ the work against
        resistances. In starting $A_1 > A_2$, in stopping $A_1 < A_2$. In steady running the two are equal
        over a cycle, and the speed is periodic.
    - code: reduction
      difficulty: 2
      text_ru: Приведённые сила, момент сил, масса и момент инерции.
      text_en: Reduced force, moment, mass and moment of inertia.
      outline_ru: >-
        Силы приводят по равенству мощностей: $M\omega = \sum F_i v_i\cos\alpha_i + \sum M_i\omega_i$. Массы —
        по равенству кинетических энергий: $J\omega^2 = \sum (m_i v_{Si}^2 + J_{Si}\omega_i^2)$. Для точки
        приведения на радиусе $r$ имеем $F = M/r$, $m = J/r^2$. Отношения скоростей зависят только от
        положения механизма.
      outline_en: >-
        Forces are reduced by equal power: $M\omega = \sum F_i v_i\cos\alpha_i + \sum M_i\omega_i$. Masses are
        reduced by equal kinetic energy: $J\omega^2 = \sum (m_i v_{Si}^2 + J_{Si}\omega_i^2)$. For a point at
        radius $r$, $F = M/r$ and $m = J/r^2$. The ratios of the velocities depend on the position alone.
    - code: equation-of-motion
      difficulty: 3
      text_ru: Уравнение движения машины в энергетической и дифференциальной формах.
      text_en: A machine's equation of motion, in energy form and in differential form.
      outline_ru: >-
        Для приведённых $J$ и $M$:
        $\frac{J\omega^2}{2} - \frac{J_0\omega_0^2}{2} = \int_{\varphi_0}^{\varphi} M\,d\varphi$.
        Дифференцируя по углу, получают $J\varepsilon + \frac{\omega^2}{2}\frac{dJ}{d\varphi} = M$. При
        постоянном моменте инерции $J\varepsilon = M$.
      outline_en: >-
        With the reduced $J$ and $M$:
        $\frac{J\omega^2}{2} - \frac{J_0\omega_0^2}{2} = \int_{\varphi_0}^{\varphi} M\,d\varphi$.
        Differentiating by the angle gives $J\varepsilon + \frac{\omega^2}{2}\frac{dJ}{d\varphi} = M$. For a
        constant moment of inertia $J\varepsilon = M$.
    - code: flywheel
      difficulty: 3
      text_ru: Неравномерность хода машины. Расчёт маховика.
      text_en: The fluctuation of a machine's speed. Sizing a flywheel.
      outline_ru: >-
        Коэффициент неравномерности $\delta = (\omega_{\max} - \omega_{\min})/\omega_m$, где $\omega_m$ —
        полусумма крайних скоростей. При почти постоянном приведённом моменте инерции нужно
        $J = \Delta A/(\delta\omega_m^2)$, где $\Delta A$ — размах избыточной работы за цикл. Маховик
        дополняет момент инерции машины до этого значения.
      outline_en: >-
        The coefficient of fluctuation is $\delta = (\omega_{\max} - \omega_{\min})/\omega_m$, where
        $\omega_m$ is the mean of the extreme speeds. A nearly constant reduced moment of inertia must be
        $J = \Delta A/(\delta\omega_m^2)$, where $\Delta A$ is the range of the excess work over a cycle. The
        flywheel adds what the machine lacks of it.
- topic:
    ru: Трение в кинематических парах
    en: Friction in pairs
  questions:
    - code: sliding-friction
      difficulty: 1
      text_ru: Трение скольжения в поступательной паре. Угол и конус трения.
      text_en: Sliding friction in a prismatic pair. The angle and cone of friction.
      outline_ru: >-
        В покое $F \le f_0 N$, при скольжении $F = fN$ и направлена против относительной скорости. Полная
        реакция отклонена от нормали на угол $\rho = \operatorname{arctg} f$. Прижимающая сила внутри конуса
        трения покоя не сдвигает ползун, как бы велика она ни была.
      outline_en: >-
        At rest $F \le f_0 N$; in sliding $F = fN$, against the relative velocity. The full reaction leans
        from the normal by $\rho = \arctan f$. A force that presses from within the cone of static friction
        cannot move the slider, however large it is.
    - code: journal-friction
      difficulty: 2
      text_ru: Трение во вращательной паре. Круг трения. Трение качения.
      text_en: Friction in a revolute pair. The friction circle. Rolling resistance.
      outline_ru: >-
        Реакция $R$ цапфы радиуса $r$ касается круга трения радиуса $f'r$, где $f'$ — приведённый коэффициент
        трения. Момент $M = f'rR$ направлен против относительного вращения. При качении $M = kN$, и
        коэффициент $k$ имеет размерность длины.
      outline_en: >-
        The reaction $R$ on a journal of radius $r$ touches the friction circle of radius $f'r$, where $f'$ is
        the effective coefficient. The moment $M = f'rR$ opposes the relative rotation. In rolling $M = kN$,
        and the coefficient $k$ is a length.
    - code: screw-friction
      difficulty: 3
      text_ru: Трение на наклонной плоскости и в винтовой паре. Самоторможение.
      text_en: Friction on an incline and in a screw pair. Self-locking.
      outline_ru: >-
        Груз $Q$ поднимает по плоскости с углом $\gamma$ горизонтальная сила
        $F = Q\operatorname{tg}(\gamma + \rho)$, где $\rho$ — угол трения. Для прямоугольной резьбы со средним
        диаметром $d$ момент $M = Fd/2$, КПД
        $\eta = \operatorname{tg}\gamma/\operatorname{tg}(\gamma + \rho)$. Самоторможение наступает при
        $\gamma \le \rho$.
      outline_en: >-
        A load $Q$ is raised along an incline of angle $\gamma$ by a horizontal force
        $F = Q\tan(\gamma + \rho)$, where $\rho$ is the angle of friction. A square thread of mean diameter
        $d$ needs $M = Fd/2$ and has the efficiency $\eta = \tan\gamma/\tan(\gamma + \rho)$. It locks itself
        if $\gamma \le \rho$.
- topic:
    ru: КПД и контакт звеньев
    en: Efficiency and contact
  questions:
    - code: efficiency
      difficulty: 1
      text_ru: Механический коэффициент полезного действия и коэффициент потерь.
      text_en: Mechanical efficiency and the loss factor.
      outline_ru: >-
        За цикл установившегося движения $\eta = A_u/A = 1 - \psi$, где $A_u$ — полезная работа, $A$ — работа
        движущих сил, $\psi$ — доля потерь. У реальной машины $\eta < 1$; на холостом ходу $\eta = 0$.
      outline_en: >-
        Over a cycle of steady running $\eta = A_u/A = 1 - \psi$, where $A_u$ is the useful work, $A$ the work
        of the driving forces and $\psi$ the share lost. A real machine has $\eta < 1$; when it idles,
        $\eta = 0$.
    - code: combined-efficiency
      difficulty: 2
      text_ru: КПД при последовательном и параллельном соединении механизмов.
      text_en: The efficiency of mechanisms in series and in parallel.
      outline_ru: >-
        При последовательном соединении $\eta = \eta_1\eta_2\cdots\eta_n$, что не больше наименьшего из
        сомножителей. При параллельном $\eta = \sum \beta_i\eta_i$, где $\beta_i$ — доли входной мощности,
        $\sum \beta_i = 1$.
      outline_en: >-
        In series $\eta = \eta_1\eta_2\cdots\eta_n$, which is no more than the least factor. In parallel
        $\eta = \sum \beta_i\eta_i$, where $\beta_i$ are the shares of the input power and $\sum \beta_i = 1$.
    - code: contact-stress
      difficulty: 3
      text_ru: Контакт звеньев в низших и высших парах. Контактные напряжения и формула Герца.
      text_en: Contact in lower and higher pairs. Contact stress and Hertz's formula.
      outline_ru: >-
        В низшей паре среднее давление $p = N/A$. Для параллельных цилиндров с нагрузкой $q$ на единицу длины
        наибольшее давление $\sigma_H = \sqrt{qE^*/(\pi\rho)}$, где
        $1/E^* = (1 - \nu_1^2)/E_1 + (1 - \nu_2^2)/E_2$ и $1/\rho = 1/\rho_1 \pm 1/\rho_2$ (минус при
        внутреннем касании). Повторные нагружения вызывают выкрашивание.
      outline_en: >-
        A lower pair has the mean pressure $p = N/A$. For parallel cylinders with a load $q$ per unit length
        the peak pressure is $\sigma_H = \sqrt{qE^*/(\pi\rho)}$, where
        $1/E^* = (1 - \nu_1^2)/E_1 + (1 - \nu_2^2)/E_2$ and $1/\rho = 1/\rho_1 \pm 1/\rho_2$ (minus for
        internal contact). Repeated loading causes pitting.
- topic:
    ru: Уравновешивание
    en: Balancing
  questions:
    - code: static-balance
      difficulty: 1
      text_ru: Статическая неуравновешенность ротора и её устранение.
      text_en: The static unbalance of a rotor and how to remove it.
      outline_ru: >-
        Центр масс смещён с оси на $e$: дисбаланс $D = me$ создаёт вращающуюся силу $\Phi = D\omega^2$. Он
        обнаруживается без вращения, на призмах. Достаточно одного противовеса: $m_k\vec r_k = -m\vec e$.
      outline_en: >-
        The centre of mass lies $e$ off the axis: the unbalance $D = me$ makes a rotating force
        $\Phi = D\omega^2$. It shows without spinning, on knife edges. One counterweight is enough:
        $m_k\vec r_k = -m\vec e$.
    - code: dynamic-balance
      difficulty: 2
      text_ru: Моментная и динамическая неуравновешенность ротора. Балансировка в двух плоскостях.
      text_en: Couple and dynamic unbalance of a rotor. Balancing in two planes.
      outline_ru: >-
        Ротор уравновешен, если ось вращения — главная центральная ось инерции: $\sum m_i\vec r_i = 0$,
        $\sum z_i m_i\vec r_i = 0$. При моментной неуравновешенности нарушено второе условие, при динамической
        — оба. Жёсткому ротору достаточно двух противовесов в разных плоскостях.
      outline_en: >-
        A rotor is balanced if it turns about a central principal axis: $\sum m_i\vec r_i = 0$,
        $\sum z_i m_i\vec r_i = 0$. Couple unbalance breaks the second condition, dynamic unbalance both. A
        rigid rotor needs two counterweights in different planes.
    - code: linkage-balance
      difficulty: 3
      text_ru: Статическое уравновешивание кривошипно-ползунного механизма. Метод замещающих масс.
      text_en: Static balancing of a slider-crank. The method of equivalent masses.
      outline_ru: >-
        Главный вектор сил инерции равен нулю, если общий центр масс неподвижен. Массу шатуна разносят по
        шарнирам: $m_A = mb/l$, $m_B = ma/l$, где $a = AS$, $b = SB$. Вращающиеся массы уравновешивает
        противовес на кривошипе. Остаётся сила поступательных масс $m_p$:
        $\Phi \approx m_p r\omega^2(\cos\varphi + \frac{r}{l}\cos 2\varphi)$; полное уравновешивание требует
        ещё противовеса на шатуне.
      outline_en: >-
        The inertia forces sum to zero if the common centre of mass stays still. The rod's mass is shared
        between its hinges: $m_A = mb/l$, $m_B = ma/l$, where $a = AS$, $b = SB$. A counterweight on the crank
        balances the rotating masses. The reciprocating masses $m_p$ leave
        $\Phi \approx m_p r\omega^2(\cos\varphi + \frac{r}{l}\cos 2\varphi)$; full balance takes another
        counterweight on the rod.
- topic:
    ru: Виброзащита
    en: Vibration protection
  questions:
    - code: vibration-protection
      difficulty: 1
      text_ru: Источники вибрации машин и основные способы виброзащиты.
      text_en: The sources of vibration in machines and the main ways of protection.
      outline_ru: >-
        Источники: неуравновешенность, удары, переменные нагрузки, движение основания. Способы:
        уравновешивание, отстройка от резонанса $\omega = k$ изменением собственной частоты $k = \sqrt{c/m}$,
        демпфирование, виброизоляция, динамическое гашение.
      outline_en: >-
        Sources: unbalance, impacts, varying loads, motion of the base. Remedies: balancing, tuning away from
        the resonance $\omega = k$ by changing the natural frequency $k = \sqrt{c/m}$, damping, isolation and
        dynamic absorbers.
    - code: vibration-isolation
      difficulty: 2
      text_ru: Виброизоляция. Коэффициент передачи силы.
      text_en: Vibration isolation. Force transmissibility.
      outline_ru: >-
        При отношении частот $z = \omega/k$ и относительном демпфировании $\zeta$ коэффициент
        $K = \sqrt{\frac{1 + 4\zeta^2 z^2}{(1 - z^2)^2 + 4\zeta^2 z^2}}$. Изоляция полезна при $z > \sqrt 2$.
        Демпфирование снижает резонансный пик, но ухудшает изоляцию в этой области.
      outline_en: >-
        With the frequency ratio $z = \omega/k$ and the damping ratio $\zeta$, the transmissibility is
        $K = \sqrt{\frac{1 + 4\zeta^2 z^2}{(1 - z^2)^2 + 4\zeta^2 z^2}}$. Isolation helps if $z > \sqrt 2$.
        Damping lowers the resonant peak but worsens the isolation in that range.
    - code: dynamic-absorber
      difficulty: 3
      text_ru: Динамический гаситель колебаний.
      text_en: The dynamic vibration absorber.
      outline_ru: >-
        К объекту под силой $H\sin\omega t$ крепят массу $m_2$ на пружине жёсткости $c_2$. Без трения при
        $c_2/m_2 = \omega^2$ объект неподвижен, а гаситель колеблется с амплитудой $H/c_2$ в противофазе с
        силой. По обе стороны от частоты настройки появляются резонансы; демпфирование расширяет рабочую
        полосу.
      outline_en: >-
        A body under a force $H\sin\omega t$ is given a mass $m_2$ on a spring of stiffness $c_2$. With no
        damping and $c_2/m_2 = \omega^2$ the body stays still, while the absorber moves against the force with
        the amplitude $H/c_2$. A resonance appears on each side of the tuned frequency; damping widens the
        useful band.
- topic:
    ru: Аналитическая механика
    en: Analytical mechanics
  questions:
    - code: constraints
      difficulty: 1
      text_ru: Связи, возможные перемещения и обобщённые координаты. Идеальные связи.
      text_en: Constraints, virtual displacements and generalised coordinates. Ideal constraints.
      outline_ru: >-
        Возможные перемещения — бесконечно малые перемещения, допускаемые связями в данный момент. У
        голономной системы число независимых координат равно числу степеней свободы. Связи идеальны, если для
        их реакций $\sum \vec R_i \cdot \delta\vec r_i = 0$; примеры — гладкая опора и качение без скольжения.
      outline_en: >-
        Virtual displacements are the infinitesimal ones that the constraints allow at a given instant. A
        holonomic system has as many independent coordinates as degrees of freedom. Constraints are ideal if
        their reactions give $\sum \vec R_i \cdot \delta\vec r_i = 0$, as with a smooth support or rolling
        without slip.
    - code: virtual-work
      difficulty: 1
      text_ru: Принцип возможных перемещений. Определение реакции опоры с его помощью.
      text_en: The principle of virtual work. Finding a support's reaction by it.
      outline_ru: >-
        Покоящаяся система с идеальными стационарными двусторонними связями остаётся в равновесии тогда и
        только тогда, когда для активных сил $\sum \vec F_i \cdot \delta\vec r_i = 0$ на любом возможном
        перемещении. Чтобы найти реакцию, снимают одну связь и относят её реакцию к активным силам.
      outline_en: >-
        A system at rest with ideal, stationary, two-sided constraints stays in equilibrium if and only if the
        applied forces give $\sum \vec F_i \cdot \delta\vec r_i = 0$ in every virtual displacement. To find a
        reaction, release that one constraint and count its reaction among the applied forces.
    - code: general-equation
      difficulty: 2
      text_ru: Общее уравнение динамики. Определение движущего момента механизма.
      text_en: The general equation of dynamics. Finding a mechanism's driving moment.
      outline_ru: >-
        При идеальных связях $\sum (\vec F_i - m_i\vec a_i) \cdot \delta\vec r_i = 0$; трение относят к
        активным силам. Для механизма с одной степенью свободы сумма мощностей движущего момента, остальных
        активных сил, сил трения и инерции равна нулю: $M\omega + N_a + N_f + N_\Phi = 0$.
      outline_en: >-
        With ideal constraints $\sum (\vec F_i - m_i\vec a_i) \cdot \delta\vec r_i = 0$; friction counts as
        applied. In a mechanism of one degree of freedom the powers of the driving moment and of the other
        applied, friction and inertia forces sum to zero: $M\omega + N_a + N_f + N_\Phi = 0$.
    - code: lagrange-equations
      difficulty: 3
      text_ru: Уравнения Лагранжа второго рода. Обобщённые силы.
      text_en: Lagrange's equations of the second kind. Generalised forces.
      outline_ru: >-
        Для голономной системы с идеальными связями
        $\frac{d}{dt}\frac{\partial T}{\partial \dot q_j} - \frac{\partial T}{\partial q_j} = Q_j$. Силы
        находят из $\delta A = \sum Q_j\,\delta q_j$; потенциальные — как $Q_j = -\partial\Pi/\partial q_j$.
        Если $T = a(q)\dot q^2/2$, то $a\ddot q + a'\dot q^2/2 = Q$.
      outline_en: >-
        A holonomic system with ideal constraints obeys
        $\frac{d}{dt}\frac{\partial T}{\partial \dot q_j} - \frac{\partial T}{\partial q_j} = Q_j$. The forces
        come from $\delta A = \sum Q_j\,\delta q_j$, and potential ones are $Q_j = -\partial\Pi/\partial q_j$.
        If $T = a(q)\dot q^2/2$, then $a\ddot q + a'\dot q^2/2 = Q$.
- topic:
    ru: Малые колебания
    en: Small oscillations
  questions:
    - code: free-oscillations
      difficulty: 1
      text_ru: Свободные колебания системы с одной степенью свободы.
      text_en: Free oscillations of a system with one degree of freedom.
      outline_ru: >-
        Около устойчивого равновесия $T = a\dot q^2/2$, $\Pi = cq^2/2$, откуда $\ddot q + k^2 q = 0$,
        $k = \sqrt{c/a}$. Решение $q = A\sin(kt + \alpha)$; период $2\pi/k$ не зависит от начальных условий.
      outline_en: >-
        Near a stable equilibrium $T = a\dot q^2/2$ and $\Pi = cq^2/2$, so $\ddot q + k^2 q = 0$ with
        $k = \sqrt{c/a}$. The solution is $q = A\sin(kt + \alpha)$; the period $2\pi/k$ does not depend on the
        initial conditions.
    - code: two-freedom-oscillations
      difficulty: 2
      text_ru: Колебания системы с двумя степенями свободы. Коэффициент формы.
      text_en: Oscillations of a system with two degrees of freedom. The mode-shape coefficient.
      outline_ru: >-
        $T = \frac12\sum a_{ij}\dot q_i\dot q_j$, $\Pi = \frac12\sum c_{ij}q_i q_j$. Две частоты находят из
        $(c_{11} - a_{11}k^2)(c_{22} - a_{22}k^2) = (c_{12} - a_{12}k^2)^2$. Для каждой коэффициент формы
        $n = \frac{A_2}{A_1} = -\frac{c_{11} - a_{11}k^2}{c_{12} - a_{12}k^2}$. Движение — сумма двух главных
        колебаний.
      outline_en: >-
        $T = \frac12\sum a_{ij}\dot q_i\dot q_j$, $\Pi = \frac12\sum c_{ij}q_i q_j$. The two frequencies solve
        $(c_{11} - a_{11}k^2)(c_{22} - a_{22}k^2) = (c_{12} - a_{12}k^2)^2$. Each has the mode-shape
        coefficient $n = \frac{A_2}{A_1} = -\frac{c_{11} - a_{11}k^2}{c_{12} - a_{12}k^2}$. The motion is the
        sum of the two normal modes.
    - code: forced-oscillations
      difficulty: 3
      text_ru: Вынужденные колебания при вязком сопротивлении. Резонанс.
      text_en: Forced oscillations with viscous damping. Resonance.
      outline_ru: >-
        Уравнение $\ddot q + 2n\dot q + k^2 q = h\sin pt$ имеет установившееся решение
        $q = A\sin(pt - \gamma)$, где $A = h/\sqrt{(k^2 - p^2)^2 + 4n^2p^2}$,
        $\operatorname{tg}\gamma = 2np/(k^2 - p^2)$. При $2n^2 < k^2$ амплитуда наибольшая на частоте
        $p = \sqrt{k^2 - 2n^2}$. Без сопротивления при $p = k$ она растёт пропорционально времени.
      outline_en: >-
        The equation $\ddot q + 2n\dot q + k^2 q = h\sin pt$ has the steady solution $q = A\sin(pt - \gamma)$,
        where $A = h/\sqrt{(k^2 - p^2)^2 + 4n^2p^2}$ and $\tan\gamma = 2np/(k^2 - p^2)$. If $2n^2 < k^2$, the
        amplitude peaks at $p = \sqrt{k^2 - 2n^2}$. With no damping and $p = k$ it grows in proportion to
        time.
